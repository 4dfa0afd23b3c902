//! The end of the course: a guided minute in the explorer itself.

use super::prelude::*;
use crate::widgets::styled_button;
use subspace_explorer::explain::settings::Stage;

pub const LESSON: Lesson = Lesson {
    title: "The explorer",
    summary: "A guided minute in the real thing, where you can go on by yourself.",
    need: Need::Everyone,
    words: "[i]",
    steps: &[(Topic::Explorer, explorer)],
};

fn explorer(state: &StepState) -> Step {
    let link = format!("{}&course=explorer", state.snapshot.link);
    let rows = "$X^{[i]}$|$X$, squared $i$ times\n$V$, $U$|what was sent, what arrived\n\
                $t$, $ρ$|errors, erasures\n$r$, $d$|points, columns of slots\n\
                $q_{l,i}$|a coefficient of $Q$\n$\\GF(q^m)$|the field of symbols";
    Step {
        title: "On your own",
        text: "The explorer runs the same decoder on any code, in five stages, and you may change \
               everything. It uses the words that you know, and one short form: it writes $X^2$ as \
               $X^{[1]}$, and $X^4$ as $X^{[2]}$, so that the q-degree can be read off. Point at \
               any letter there to see what it means."
            .into(),
        figure: table("it writes|for", rows),
        caption: "The explorer's letters.".into(),
        ask: "A note at the top will guide you through the five stages.".into(),
        control: Control::Own(styled_button("advance", "Start the tour", state.send.open(link))),
        reply: Reply::Waiting,
    }
}

/// What the tour says at each stage of the explorer. It holds for any code that the reader sets.
pub fn stop(stage: Stage) -> &'static str {
    match stage {
        Stage::Encode => {
            "The message makes $f$, and its values at the evaluation points make the codeword. \
             Type another $u_0$, and watch the $y$ blocks."
        }
        Stage::Channel => {
            "This is what arrived. The verdict at the bottom holds $t$ and $ρ$ against the \
             guarantee. Press “Inject a packet” twice, and watch it. Then undo."
        }
        Stage::Interpolate => {
            "This is the elimination that you did by hand, with a row for each point and a column \
             for each slot. Step to the end with the arrows below."
        }
        Stage::Recover => {
            "This is the triangle. Each row gives a symbol, leaves it free, or is a check. \
             Step through them."
        }
        Stage::List => {
            "A solution is listed if $d$ of its dimensions arrived. Now go on alone: change $n$, \
             $k$ or $s$, predict the radius, and test it in Channel."
        }
    }
}
