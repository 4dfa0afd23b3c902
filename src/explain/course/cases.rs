//! The seeded cases of the questions, as links. None is a case that a step has shown.
//!
//! A teacher may have handed out a seed, so the choices and their order never change.

use super::Tables;
use super::states::flips;
use crate::error::{Error, Result};
use crate::random::{Purpose, Random};
use crate::scenario::{Instance, Run, Scenario};

/// Far more words than are ever drawn before one takes work.
const MOST_DRAWS: usize = 1000;
/// For some words no mixing will do, so after so many another word is drawn.
const MIXINGS_OF_A_WORD: usize = 16;

fn one_of<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len() as u32) as usize]
}

fn dice(seed: u32) -> Random {
    Random::new(seed, Purpose::Lesson)
}

/// Two different symbols, as the message. Their product needs the rule for x⁴.
pub fn symbols(seed: u32) -> String {
    let random = &mut dice(seed);
    let (a, b) = (one_of(random, &[9, 10, 12, 13, 15]), one_of(random, &[3, 5, 6, 7]));
    format!("#code=subspace&q=2&m=4&n=3&k=2&s=2&message={a},{b}")
}

pub fn damage(code: &str, seed: u32) -> String {
    let (errors, erasures) = one_of(&mut dice(seed), &[(2, 1), (1, 2), (2, 2), (0, 2)]);
    format!("{code}&stage=channel&edits=damage:{errors},{erasures},1")
}

/// One y block, a longer message, and errors within the radius.
pub fn classical(seed: u32) -> String {
    let random = &mut dice(seed);
    let (n, k, errors) = (6 + random.below(3), 4 + random.below(2), random.below(2));
    format!("#code=kk&q=2&m=8&n={n}&k={k}&edits=damage:{errors},0,1&stage=interpolate")
}

/// Several y blocks and lost packets. In some cases the classical code of the same cost wins.
pub fn blocks(seed: u32) -> String {
    let random = &mut dice(seed);
    let codes =
        [(5, 2, 2, 1), (6, 3, 3, 1), (6, 4, 2, 2), (7, 4, 2, 1), (7, 6, 2, 1), (8, 6, 3, 2)];
    let (n, k, s, lost) = one_of(random, &codes);
    let m = 8 + random.below(3);
    format!("#code=subspace&q=2&m={m}&n={n}&k={k}&s={s}&edits=damage:0,{lost},1&stage=channel")
}

/// An error with no row of zeros, whose rows are sums of two or three independent patterns.
pub fn rank(seed: u32) -> String {
    let random = &mut dice(seed);
    let sums =
        one_of(random, &[[1, 3, 2, 3, 1], [3, 2, 2, 1, 3], [1, 6, 2, 4, 3], [5, 1, 3, 4, 6]]);
    // Each has its highest digit in a place of its own, so they are independent.
    let patterns = [16, 8, 4].map(|highest| highest + 1 + random.below(highest - 1));
    let is_flipped = |row: usize, column: usize| {
        let terms = (0..3).map(|term| (sums[row] >> term) & (patterns[term] >> column) & 1);
        terms.sum::<u32>() % 2 == 1
    };
    format!("#code=gabidulin&q=2&m=5&n=5&k=1&stage=channel&edits={}", flips(5, 5, &is_flipped))
}

/// The message fills whole rows.
pub fn folded(seed: u32) -> String {
    let codes = [(20, 4, 2, 4), (18, 3, 2, 3), (24, 4, 2, 4), (30, 5, 3, 5), (27, 3, 2, 3)];
    let (n, k, s, h) = one_of(&mut dice(seed), &codes);
    format!("#code=folded&q=2&m={n}&n={n}&k={k}&s={s}&h={h}&stage=channel")
}

pub fn short_lists(seed: u32) -> String {
    let (k, block) = one_of(&mut dice(seed), &[(6, 3), (9, 3), (10, 5), (8, 4), (6, 6)]);
    format!("#code=subspace&q=2&m=12&n=12&k={k}&s=2&block={block}&stage=channel")
}

fn are_hard(symbols: &[u32]) -> bool {
    symbols.iter().all(|&symbol| symbol > 1)
}

/// The symbols of the message differ, and none of them or of Q's unknown coefficients is 0 or 1.
fn is_hard_to_recover(Tables { message, q, .. }: &Tables) -> bool {
    are_hard(message) && message[0] != message[1] && are_hard(&q[..4]) && q[4] == 1
}

/// No pivot is zero, and no multiple of a row is 0 or 1. The one exception is the last multiple:
/// the fourth x is a sum of the others, so that can only be 0 or 1.
fn is_hard_to_eliminate(tables: &Tables) -> bool {
    let clears = |column: usize| {
        let rows = tables.eliminated(column);
        let factor = |row: &Vec<u32>| tables.over(row[column], rows[column][column]);
        rows[column + 1..].iter().all(|row| factor(row) > u32::from(column < 2))
    };
    are_hard(&tables.equations[3]) && (0..3).all(clears) && tables.eliminated(3)[3][3] != 0
}

/// Four mixed packets with one error. It is the seed's own word unless that is trivial, and it is
/// mixed again until its elimination takes work.
pub fn word(mut seed: u32) -> Result<String> {
    let mut random = dice(seed);
    for mixing in 0..MOST_DRAWS {
        let link = format!(
            "#code=kk&q=2&m=4&n=3&k=2&seed={seed}&edits=damage:1,0,{seed};mix:{mixing}&\
             receiver=on&stage=interpolate"
        );
        let mut instance = Instance::new(&Scenario::parse(&link)?.0)?;
        instance.mix_packets()?;
        let tables = Tables::new(&Run::new(instance, || 0.0, &mut |_, _, _| ())?);
        if is_hard_to_recover(&tables) && is_hard_to_eliminate(&tables) {
            return Ok(link);
        }
        if !is_hard_to_recover(&tables) || (mixing + 1) % MIXINGS_OF_A_WORD == 0 {
            seed = random.below(1_000_000);
        }
    }
    Err(Error::new("seed", "This seed gives no word to decode by hand. Try another."))
}
