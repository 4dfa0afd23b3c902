//! Seeded words over many fields, printed here in each program's form and read back.

mod asides;
mod print;
mod spellings;
mod words;
