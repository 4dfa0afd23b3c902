//! The scenario of each step, for each thing that the reader can pick in it.

use super::cases;
use crate::error::Result;
use crate::explain::OPENING;
use crate::scenario::settings::Topic::{self, *};

/// The positions of a dial. A step with dials has a digit of the pick, in this base, for each.
pub const DIAL: usize = 3;

/// The running example: with one y block, with two, and as a matrix.
const ONE_BLOCK: &str = "#code=kk&q=2&m=4&n=3&k=2&message=11,7";
const TWO_BLOCKS: &str = "#code=subspace&q=2&m=4&n=3&k=2&s=2&message=11,7";
const MATRIX: &str = "#code=gabidulin&q=2&m=4&n=4&k=2&message=11,7";
const FOLDED: &str = "#code=folded&q=2&m=12&n=12&k=2&s=2&h=3&stage=channel";
/// As many packets as a symbol has digits, which lets a forger fill the list.
const FORGED: &str = "#code=subspace&q=2&s=2&edits=rival:1&stage=list";

pub(super) fn last_pick(topic: Topic) -> usize {
    match topic {
        None | Explorer => 0,
        Lost | EveryQ | ShortList => 1,
        RelaysQuestion | DamageQuestion | ProductQuestion | OverlapQuestion | SlotsQuestion => 1,
        TriangleQuestion | GammaQuestion | RadiusQuestion | ListQuestion | RankQuestion => 1,
        FoldingQuestion | BlockQuestion | KoetterQuestion => 1,
        SingletonQuestion => 2,
        Errors | Limit | Gamma | Check | Column | Gather | Matrix | Rank | Half => 2,
        Saved | Relays | Pollution | Mixing | Erasures | Garbled | Sum | Product | Squaring => 3,
        Roots | Slots | Substitution | ForcedRoots | Triangle | SecondBlock | Rival | Sieve => 3,
        Neighbours | Fold | Folding | Overlap | Looser | Collect | ErasedRows | Rates => 3,
        LongList | Block | Conjugates | SameCost => 3,
        Inverse | Equations | Zeros | Vanishing | Cost | Singleton | Argument | Koetter => 4,
        Factors | Formula => 4,
        ByHand => 14,
        // A bit for each packet, or for each broken line.
        Span | Codeword | Memory => 0b111,
        Count => DIAL.pow(3) - 1,
    }
}

/// Edits that flip the digits of a matrix, given row by row, at which `is_flipped` holds.
pub(super) fn flips(
    rows: usize,
    columns: usize,
    is_flipped: &dyn Fn(usize, usize) -> bool,
) -> String {
    let cells = (0..rows * columns).map(|cell| (cell / columns, cell % columns));
    let flipped = cells.filter(|&(row, column)| is_flipped(row, column));
    flipped.map(|(row, column)| format!("cell:{row},{column},1")).collect::<Vec<_>>().join(";")
}

pub(super) fn link(topic: Topic, pick: usize, seed: u32) -> Result<String> {
    let channel = |code: &str, edits: &str| format!("{code}&stage=channel&edits={edits}");
    let errors = |code: &str, count: usize| channel(code, &format!("damage:{count},0,1"));
    let once_picked = |code, edits| channel(code, if pick > 0 { edits } else { "" });
    let first = |code: &str, edits: &[&str]| channel(code, &edits[..pick].join(";"));
    let one_false = |keys: &str| format!("{ONE_BLOCK}&edits=add:3,9{keys}");
    let bit = |bits: usize, place: usize| bits >> place & 1 == 1;
    Ok(match topic {
        Lost | Saved => {
            let keys = OPENING.split('&').filter(|key| !key.starts_with("edits="));
            format!("{}&edits=damage:{pick},0,1", keys.collect::<Vec<_>>().join("&"))
        }
        None | Relays | Pollution | Span | Sum | Product | Inverse | Squaring | Roots
        | Codeword | Overlap => ONE_BLOCK.into(),
        Mixing | Matrix => channel(ONE_BLOCK, "mix:5"),
        Errors | Limit => errors(ONE_BLOCK, pick),
        Erasures => once_picked(ONE_BLOCK, "drop:2"),
        Garbled => once_picked(ONE_BLOCK, "cell:2,4,1"),
        // The same subspace as with one false packet, in a basis of which three are spoilt.
        Looser | Slots | Equations => {
            format!("{ONE_BLOCK}&received=3,9;1,3;6,9;4,12&stage=interpolate&step=last")
        }
        Substitution | ForcedRoots | Vanishing => one_false("&stage=interpolate&step=last"),
        Zeros | Koetter => one_false(&format!("&stage=interpolate&step={pick}")),
        Collect => one_false("&stage=recover"),
        Triangle => one_false(&format!("&stage=recover&step={pick}")),
        SecondBlock | Argument => errors(TWO_BLOCKS, pick),
        Gamma | Factors | Conjugates => channel(TWO_BLOCKS, "add:3,9,9;add:5,2,2"),
        Count => {
            let dial = |place: u32, values: [u32; DIAL]| values[pick / DIAL.pow(place) % DIAL];
            let (n, k, s) = (dial(0, [3, 4, 5]), dial(1, [2, 3, 1]), dial(2, [2, 3, 1]));
            format!("#code=subspace&q=2&m=6&n={n}&k={k}&s={s}&stage=channel")
        }
        Column => first("#code=subspace&q=2&m=6&n=5&k=3&s=3", &["drop:4", "drop:3"]),
        Cost => "#code=subspace&q=2&m=6&n=6&k=5&s=2&stage=channel".into(),
        SameCost if pick == 3 => "#code=subspace&q=2&m=4&n=4&k=4&s=2&stage=channel".into(),
        SameCost => first(TWO_BLOCKS, &["drop:2", "drop:1"]),
        Rival | Sieve | Check => format!("{TWO_BLOCKS}&edits=rival:1&stage=list"),
        Rank => {
            // Each false packet, as the rows that it reaches and as its digits.
            let packets = [(0b1011, 0b0111), (0b1110, 0b1010)];
            let reaching = |row, column| {
                let hits = |&&(rows, digits): &&_| bit(rows, row) && bit(digits, column);
                packets[..pick].iter().filter(hits).count() % 2 == 1
            };
            channel(MATRIX, &flips(4, 4, &reaching))
        }
        Memory => {
            let is_broken = |row: usize, column: usize| {
                (bit(pick, 0) && row == 1) || (bit(pick, 1) && column == 4)
                    // A broken cell reads at random, so some are right by chance.
                    || (bit(pick, 2) && row == 3 && column != 1)
            };
            channel("#code=gabidulin&q=2&m=6&n=6&k=2&message=11,32", &flips(6, 6, &is_broken))
        }
        Neighbours => "#code=gabidulin&m=12&n=12&k=2&stage=channel".into(),
        Fold | Formula => FOLDED.into(),
        Gather => {
            // One false packet of three symbols reaches all rows but the third.
            let is_flipped =
                |row, column: usize| row != 2 && bit([5, 9, 3][column / 12], column % 12);
            format!("{FOLDED}&edits={}", flips(4, 36, &is_flipped))
        }
        Folding => {
            // Each symbol of the first rows is wrong in a digit of its own.
            let cell = |value: usize| format!("cell:{},{},1", value / 3, value % 3 * 12 + value);
            format!("{FOLDED}&edits={}", (0..3 * pick).map(cell).collect::<Vec<_>>().join(";"))
        }
        ErasedRows => first(MATRIX, &["drop:3", "drop:2", "drop:1"]),
        Half => first(MATRIX, &["lean:0,1", "lean:1,1"]) + "&view=distances",
        Singleton => format!("{FOLDED}&view=bounds&plots={}", [1, 2, 4, 10, 40][pick]),
        Rates => format!("{FOLDED}&view=bounds&plots=2"),
        Explorer => format!("{TWO_BLOCKS}&edits=damage:2,0,1&interpolation=gauss"),
        LongList | ShortList => format!("{FORGED}&m=4&n=4&k=2&message=11,11"),
        Block => format!("{FORGED}&m=8&n=8&k=4{}", ["", "", "&block=4", "&block=2"][pick]),
        EveryQ => format!(
            "#code=subspace&m=4&n=4&k=2&s=2&edits=damage:3,0,25&stage=recover&step=last&decoder={}",
            ["paper", "all"][pick]
        ),
        RelaysQuestion | ProductQuestion | GammaQuestion | KoetterQuestion => cases::symbols(seed),
        DamageQuestion => cases::damage(ONE_BLOCK, seed),
        OverlapQuestion | SlotsQuestion => cases::classical(seed),
        // Its word must not give away the one that is decoded by hand.
        TriangleQuestion => cases::word(seed ^ 0x5555)?,
        ByHand => cases::word(seed)?,
        RadiusQuestion | ListQuestion => cases::blocks(seed),
        RankQuestion => cases::rank(seed),
        FoldingQuestion | SingletonQuestion => cases::folded(seed),
        BlockQuestion => cases::short_lists(seed),
    })
}
