//! The gallery. A test holds each example to its sentence.

pub struct Example {
    pub title: &'static str,
    pub sentence: &'static str,
    pub link: &'static str,
}

pub const EXAMPLES: [Example; 17] = [
    Example {
        title: "Past the Koetter–Kschischang radius",
        sentence: "Five false packets join five true ones. The classical code of equal cost is sure of only four, and this one still finds the message.",
        link: "#code=subspace&q=2&m=6&n=5&k=2&s=2&message=11,32&edits=damage:5,0,1&stage=channel",
    },
    Example {
        title: "Erasures cost s",
        sentence: "With s = 3, one lost packet lowers the errors that can be corrected from eight to five.",
        link: "#code=subspace&q=2&m=4&n=4&k=2&s=3&message=11,6&edits=damage:5,1,1&stage=channel",
    },
    Example {
        title: "A true list of two",
        sentence: "Two whole codewords arrive together. Both are within the radius, so the right answer is both.",
        link: "#code=subspace&q=2&m=6&n=4&k=2&s=2&message=11,32&edits=rival:1&stage=list",
    },
    Example {
        title: "A free symbol",
        sentence: "A(X) happens to vanish where it is needed, so one symbol is free and 16 messages solve the equation. One is within the radius.",
        link: "#code=subspace&q=2&m=4&n=4&k=2&s=2&message=11,6&edits=damage:5,0,1&stage=recover&step=last",
    },
    Example {
        title: "One error too many",
        sentence: "Five errors are guaranteed, and there are six. No message solves the equation.",
        link: "#code=subspace&q=2&m=6&n=4&k=2&s=2&message=11,32&edits=damage:6,0,1&stage=recover&step=last",
    },
    Example {
        title: "One Q against all Q",
        sentence: "The paper's single Q leaves 16 solutions. Switch to all Q, and only the sent message is left.",
        link: "#code=subspace&q=2&m=4&n=4&k=2&s=2&edits=damage:3,0,25&stage=recover&step=last",
    },
    Example {
        title: "Three digits: q = 3",
        sentence: "Over GF(3) the signs matter. Three errors and an erasure are corrected.",
        link: "#code=subspace&q=3&m=5&n=4&k=2&s=2&edits=damage:3,1,1&stage=channel",
    },
    Example {
        title: "Digits that are not integers: q = 4",
        sentence: "The digits are 0, 1, ω and ω², and ranks are taken over GF(4). Five errors are corrected.",
        link: "#code=subspace&q=4&m=4&n=4&k=2&s=2&edits=damage:5,0,1&stage=channel",
    },
    Example {
        title: "Every entry wrong, but rank one",
        sentence: "All 36 digits of a Gabidulin codeword are flipped. That is an error of rank one, and it is corrected.",
        link: "#code=gabidulin&q=2&m=6&n=6&k=2&message=11,32&edits=damage:1,0,288&stage=channel",
    },
    Example {
        title: "Folding: 2 rows of 4",
        sentence: "A small folded code corrects an error of rank two, where unique decoding stops at one.",
        link: "#code=folded&q=2&m=12&n=12&k=2&s=2&h=3&edits=damage:2,0,1&stage=interpolate&step=1",
    },
    Example {
        title: "Research size: 10 rows of 16",
        sentence: "Over GF(2²⁵⁶), an error of rank ten is corrected. Unique decoding stops at seven.",
        link: "#code=folded&q=2&m=256&n=256&k=32&s=4&h=16&edits=damage:10,0,1&stage=channel",
    },
    Example {
        title: "Searching for the list",
        sentence: "Half of the rows come from a second codeword, and 65,536 messages solve the equation. Seven branches find the three within the radius.",
        link: "#code=folded&q=2&m=16&n=16&k=2&s=2&h=4&edits=lean:0,1;lean:1,1&stage=list",
    },
    Example {
        title: "The list-L code",
        sentence: "Root finding branches where two messages part, and both are on the list.",
        link: "#code=mv&q=3&m=4&n=2&k=3&L=3&c=1&message=1,2,1&edits=rival:1&stage=recover&step=last",
    },
    Example {
        title: "Beyond the paper: short lists",
        sentence: "A forger's codeword makes a list of 64. Half of the message becomes a check symbol, and the list has two.",
        link: "#code=subspace&q=2&m=6&n=6&k=2&s=2&block=2&edits=rival:1&stage=list",
    },
    Example {
        title: "Beyond the paper: every rate",
        sentence: "At rate 0.62, windows that cross rows correct three errors. Unique decoding corrects two, and the paper's windows one.",
        link: "#code=folded&q=2&m=60&n=60&k=37&s=2&h=4&windows=across&edits=damage:3,0,1&stage=interpolate&step=4",
    },
    Example {
        title: "Beyond the paper: interleaving",
        sentence: "Two messages share seven rows, and two Q take turns to give them. Three errors are corrected, where unique decoding stops at two.",
        link: "#code=interleaved&q=2&m=7&n=7&k=2&s=2&edits=damage:3,0,1&stage=recover&step=2",
    },
    Example {
        title: "Beyond the paper: erased rows",
        sentence: "This code corrects an error of rank two. A row that is known to be lost costs half as much: two of them leave room for rank one.",
        link: "#code=gabidulin&q=2&m=6&n=6&k=2&edits=damage:1,2,1&stage=channel",
    },
];
