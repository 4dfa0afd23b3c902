//! The scenario of each step, for each thing that the reader can pick in it.

use crate::explain::OPENING;
use crate::scenario::settings::Topic::{self, *};

/// The running example, with one y block and with two.
const ONE_BLOCK: &str = "#code=kk&q=2&m=4&n=3&k=2&message=11,7";
const TWO_BLOCKS: &str = "#code=subspace&q=2&m=4&n=3&k=2&s=2&message=11,7";
const FOLDED: &str = "#code=folded&q=2&m=12&n=12&k=2&s=2&h=3&stage=channel";

pub(super) fn last_pick(topic: Topic) -> usize {
    match topic {
        None => 0,
        Lost | EveryQ => 1,
        Errors | Limit | Gamma | Sieve | Check => 2,
        Saved | Relays | Pollution | Mixing | Erasures | Garbled | Sum | Product | Squaring => 3,
        Roots | Slots | Substitution | ForcedRoots | Triangle | SecondBlock | Rival | Rank => 3,
        Neighbours | Folding => 3,
        Inverse | Equations | Zeros | Vanishing | Cost | Singleton | Argument | Koetter => 4,
        ByHand => 5,
        // A bit for each packet.
        Span | Codeword => 0b111,
    }
}

pub(super) fn link(topic: Topic, pick: usize, seed: u32) -> String {
    let channel = |code: &str, edits: &str| format!("{code}&stage=channel&edits={edits}");
    let errors = |code: &str, count: usize| channel(code, &format!("damage:{count},0,1"));
    let once_picked = |code, edits| channel(code, if pick > 0 { edits } else { "" });
    let one_false = |keys: &str| format!("{ONE_BLOCK}&edits=add:3,9&{keys}");
    match topic {
        Lost | Saved => OPENING.replace("damage:2", &format!("damage:{pick}")),
        None | Relays | Pollution | Span | Sum | Product | Inverse | Squaring | Roots
        | Codeword => ONE_BLOCK.into(),
        Mixing => channel(ONE_BLOCK, "mix:5"),
        Errors | Limit => errors(ONE_BLOCK, pick),
        Erasures => once_picked(ONE_BLOCK, "drop:2"),
        Garbled => once_picked(ONE_BLOCK, "cell:2,4,1"),
        Slots | Equations | Substitution | ForcedRoots | Vanishing => {
            one_false("stage=interpolate&step=last")
        }
        Zeros | Koetter => one_false(&format!("stage=interpolate&step={pick}")),
        Triangle => one_false(&format!("stage=recover&step={pick}")),
        SecondBlock | Argument => errors(TWO_BLOCKS, pick),
        Gamma => channel(TWO_BLOCKS, "add:3,9,9;add:5,2,2"),
        Cost => channel(TWO_BLOCKS, ""),
        Rival | Sieve | Check => format!("{TWO_BLOCKS}&edits=rival:1&stage=list"),
        EveryQ => format!(
            "#code=subspace&m=4&n=4&k=2&s=2&edits=damage:3,0,25&stage=recover&step=last&decoder={}",
            ["paper", "all"][pick]
        ),
        Rank => once_picked("#code=gabidulin&m=6&n=6&k=2&message=11,32", "damage:1,0,288"),
        Neighbours => "#code=gabidulin&m=12&n=12&k=2&stage=channel".into(),
        Folding => {
            // Each value of the first rows is wrong in a digit of its own.
            let cell = |value: usize| format!("cell:{},{},1", value / 3, value % 3 * 12 + value);
            format!("{FOLDED}&edits={}", (0..3 * pick).map(cell).collect::<Vec<_>>().join(";"))
        }
        Singleton => format!("{FOLDED}&view=bounds&plots={}", [1, 2, 4, 10, 40][pick]),
        ByHand => format!(
            "#code=kk&q=2&m=4&n=3&k=2&seed={seed}&edits=damage:1,0,{seed}&receiver=on&\
             stage=interpolate"
        ),
    }
}
