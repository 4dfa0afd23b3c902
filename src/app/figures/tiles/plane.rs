//! The plane in which vectors are drawn.

pub type Point = (f64, f64);

pub const SIZE: Point = (480.0, 300.0);
