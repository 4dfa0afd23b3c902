//! The course. Texts are prose, and `facts` fills in each «name».

use crate::views::ui::Ui;
use subspace_explorer::Interpolants;
use subspace_explorer::explain::settings::{FigureId, Lesson as Name};
use subspace_explorer::explain::{Inspection, Keyword, SinkView};

pub struct Lesson {
    pub name: Name,
    pub title: &'static str,
    pub summary: &'static str,
    pub parts: &'static [Part],
}

pub struct Part {
    /// The keys of the scenario that it starts from.
    state: &'static str,
    /// With none, it shows the whole view.
    pub figures: &'static [FigureId],
    pub text: &'static str,
    pub task: Task,
}

pub enum Task {
    Try {
        ask: &'static str,
        judge: fn(&Ui) -> Reply,
    },
    /// After a guess, the keys in `then` are added to the state, and `outcome` tells which
    /// option came true.
    Predict {
        ask: &'static str,
        options: &'static [&'static str],
        then: &'static str,
        outcome: fn(&Ui) -> usize,
        why: &'static str,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Reply {
    Waiting,
    Nudge(&'static str),
    Done(&'static str),
}
use Reply::{Done, Nudge, Waiting};

pub fn find(name: Name) -> Option<(usize, &'static Lesson)> {
    COURSE.iter().enumerate().find(|(_, lesson)| lesson.name == name)
}

impl Lesson {
    /// A step and its index. Past the end, the last one stands in.
    pub fn part(&self, wanted: usize) -> (usize, &Part) {
        let index = wanted.min(self.parts.len() - 1);
        (index, &self.parts[index])
    }
}

pub fn link(name: Name, part: usize) -> Option<String> {
    let (index, part) = find(name)?.1.part(part);
    Some(format!("#{}&lesson={}&part={index}", part.state, name.word()))
}

/// A link with some keys set anew.
pub fn amended(link: &str, keys: &str) -> String {
    let key = |pair: &str| pair.split('=').next().map(String::from);
    let kept =
        link[1..].split('&').filter(|pair| !keys.split('&').any(|new| key(new) == key(pair)));
    format!("#{}&{keys}", kept.collect::<Vec<_>>().join("&"))
}

fn first_symbol(ui: &Ui) -> Option<u32> {
    ui.summary().first_symbol.integer.parse().ok()
}

fn stepped_to_the_end(ui: &Ui, midway: &'static str, end: &'static str) -> Reply {
    match ui.snapshot.steps() {
        (0, _) => Waiting,
        (step, steps) if step < steps => Nudge(midway),
        _ => Done(end),
    }
}

fn at_the_radius(ui: &Ui, done: &'static str) -> Reply {
    let summary = ui.summary();
    match summary.parameters.radius(0).map(|radius| summary.damage.errors.cmp(&radius)) {
        _ if summary.damage.erasures > 0 => Nudge("Keep $ρ$ at zero for this one."),
        Some(std::cmp::Ordering::Equal) => Done(done),
        Some(std::cmp::Ordering::Less) => {
            Nudge("$t = «t»$ is guaranteed, and there is room for more.")
        }
        _ => Nudge("$t = «t»$ is past the guarantee. Go back down."),
    }
}

pub static COURSE: [Lesson; 8] = [
    Lesson {
        name: Name::Vectors,
        title: "Field elements as vectors",
        summary: "One object, three spellings: an integer, a polynomial, a row of digits.",
        parts: &[
            Part {
                state: "code=gabidulin&m=4&n=4&k=1&message=11",
                figures: &[FigureId::Message, FigureId::Codeword],
                text: "The field $\\GF(«size»)$ is a vector space whose vectors can also be \
                       multiplied. An element is «m» digits, read as the coefficients of a \
                       polynomial in $x$. The symbol $u_0$ here is «polynomial», with digits \
                       «vector» from the lowest power up. For short, we read the digits in base \
                       «q» and write the integer ⟦«integer»⟧ = «places».",
                task: Task::Try {
                    ask: "Type **x^2 + 1** into the box for $u_0$.",
                    judge: |ui| match first_symbol(ui) {
                        Some(0b101) => Done(
                            "That is ⟦«integer»⟧, with digits «vector». They are the first row of \
                             the matrix. Adding elements just adds such rows, digit by digit.",
                        ),
                        Some(0b1011) => Waiting,
                        _ => Nudge("That is «polynomial». Try x^2 + 1."),
                    },
                },
            },
            Part {
                state: "code=gabidulin&m=4&n=4&k=1&message=1",
                figures: &[FigureId::Codeword],
                text: "Multiplying by $x$ shifts the digits one place, as the rows of this matrix \
                       show. A power that no longer fits is folded back by the rule «modulus» = \
                       0. Digits are taken modulo «q», so minus is the same as plus.",
                task: Task::Predict {
                    ask: "What is $x^«m»$?",
                    options: &["0", "1", "x+1"],
                    then: "message=x^4",
                    outcome: |ui| first_symbol(ui).map_or(2, |symbol| symbol.min(2) as usize),
                    why: "The rule turns $x^«m»$ into «polynomial», so products never leave the \
                          field. The page does this arithmetic for you from here on.",
                },
            },
        ],
    },
    Lesson {
        name: Name::Linearized,
        title: "Linearized polynomials",
        summary: "Polynomials that are also linear maps.",
        parts: &[
            Part {
                state: "code=kk&m=4&n=3&k=2&message=0,1&stage=channel",
                figures: &[FigureId::Words],
                text: "From now on $q$ is the number of different digits, here «q». Each row \
                       below is a pair $(a, f(a))$, with $f(X) = X^«q»$. Squaring does not look \
                       linear. But the cross term of $(a+b)^2$ is $ab + ab$, and digits are taken \
                       modulo «q».",
                task: Task::Predict {
                    ask: "Add the first two rows. Is the sum again a pair $(a, f(a))$?",
                    options: &["Yes", "No"],
                    then: "edits=add:3,5",
                    outcome: |ui| usize::from(ui.summary().damage.errors > 0),
                    why: "The sum is the new last row, and it is not marked as an error. So $X^q$ \
                          is linear, and so are the powers $q^2$, $q^3$, …. We write them \
                          $X^{[1]}$, $X^{[2]}$, $X^{[3]}$, ….",
                },
            },
            Part {
                state: "code=kk&m=4&n=3&k=2&message=11,6",
                figures: &[FigureId::Codeword, FigureId::Computation, FigureId::SentSubspace],
                text: "A **linearized polynomial** is a sum $u_0X + u_1X^{[1]} + ⋯$, so it is \
                       linear too. The message is its $k = «k»$ coefficients. Its graph is a \
                       subspace $V$: the rows at $n = «n»$ points $α$ span all «vectors» dots in \
                       the picture. Its roots are a subspace as well, of dimension at most its \
                       highest $[i]$, its **q-degree**.",
                task: Task::Try {
                    ask: "In the picture of $V$, point at a dot that has no number.",
                    judge: |ui| match ui.inspection.as_deref() {
                        Some(Inspection::Vector { terms, .. }) if terms.len() > 1 => Done(
                            "It is the sum of the lit rows, and it still lies on the graph of $f$.",
                        ),
                        Some(Inspection::Vector { .. }) => {
                            Nudge("That one is zero, or a row itself. Try another.")
                        }
                        _ => Waiting,
                    },
                },
            },
        ],
    },
    Lesson {
        name: Name::Subspaces,
        title: "Why a network calls for subspaces",
        summary: "Mixing destroys the packets and keeps their span.",
        parts: &[
            Part {
                state: "code=kk&m=6&n=4&k=2&message=11,32&stage=channel",
                figures: &[FigureId::Words],
                text: "In network coding, relays forward random sums of the packets that they \
                       hold. The receiver may get none of the «n» packets that were sent.",
                task: Task::Predict {
                    ask: "We mix the rows like that. How many errors will the decoder see?",
                    options: &["0", "1", "4"],
                    then: "edits=mix:3",
                    outcome: |ui| ui.summary().damage.errors.min(2),
                    why: "The rows changed, but their span did not. So we let the span itself \
                          carry the message: a codeword is a subspace.",
                },
            },
            Part {
                state: "code=kk&m=6&n=4&k=2&message=11,32&view=network&coding=5",
                figures: &[],
                text: "Mixing has a price. One bad packet is summed into others, and those into \
                       more, until little that arrives is clean.",
                task: Task::Try {
                    ask: "Click relay A once, so that it injects one packet.",
                    judge: |ui| {
                        let mut sinks = ui.snapshot.network.iter().flat_map(|view| &view.sinks);
                        let has_errors = sinks.any(|sink| match sink {
                            SinkView::Decoded { damage, .. } => damage.errors > 0,
                            SinkView::Singular(_) => false,
                        });
                        match (ui.settings().hostile.len(), has_errors) {
                            (0, _) => Waiting,
                            (1, true) => Done(
                                "See how many packets are polluted at the sinks. Yet the span \
                                 grew by only one dimension, and dimensions are what the decoder \
                                 counts.",
                            ),
                            _ => Nudge(
                                "Choose “Repair everything”, then click just one relay, once.",
                            ),
                        }
                    },
                },
            },
        ],
    },
    Lesson {
        name: Name::Damage,
        title: "Errors and erasures",
        summary: "Dimensions gained, and dimensions lost.",
        parts: &[
            Part {
                state: "code=kk&m=6&n=4&k=2&message=11,32&stage=channel",
                figures: &[],
                text: "A subspace $V$ was sent, and $U$ arrives. They can differ in two ways. An \
                       **erasure** is a dimension of $V$ that is missing; $ρ$ counts them. An \
                       **error** is a dimension of $U$ that was never sent; $t$ counts them.",
                task: Task::Try {
                    ask: "Cause an erasure and no error: click the × at the end of a received row.",
                    judge: |ui| match (ui.summary().damage.errors, ui.summary().damage.erasures) {
                        (0, 0) => Waiting,
                        (0, _) => Done(
                            "Now $ρ = «ρ»$. In the picture below, the lost vectors have become \
                             crosses.",
                        ),
                        _ => Nudge(
                            "That made an error too: $t = «t»$. Undo it, and drop a row instead.",
                        ),
                    },
                },
            },
            Part {
                state: "code=kk&m=6&n=4&k=2&message=11,32&stage=channel",
                figures: &[],
                text: "Now all «n» packets arrive, but one has a digit flipped.",
                task: Task::Predict {
                    ask: "What is the damage?",
                    options: &["t = 1, ρ = 0", "t = 0, ρ = 1", "t = 1, ρ = 1"],
                    then: "edits=cell:0,6,1",
                    outcome: |ui| match (ui.summary().damage.errors, ui.summary().damage.erasures) {
                        (_, 0) => 0,
                        (0, _) => 1,
                        _ => 2,
                    },
                    why: "A false packet came in, and the true one that it replaced is gone. Flip \
                          more digits in that row: the damage stays the same.",
                },
            },
        ],
    },
    Lesson {
        name: Name::Unique,
        title: "Where Koetter–Kschischang stops",
        summary: "The classical radius, and one idea that passes it.",
        parts: &[
            Part {
                state: "code=kk&m=6&n=4&k=2&message=11,32&stage=channel",
                figures: &[FigureId::Words],
                text: "The code so far, with $n = «n»$ packets for $k = «k»$ message symbols, is \
                       Koetter and Kschischang's. Its decoder returns a single message, so it \
                       must stop before two codewords could explain the same packets.",
                task: Task::Try {
                    ask: "Choose “Inject a packet” until the verdict at the bottom says “not \
                          guaranteed”.",
                    judge: |ui| match (ui.summary().guaranteed, ui.summary().damage.errors) {
                        (false, _) => Done(
                            "It needs $t + ρ < n − k + 1$, so the most that it is sure to \
                             correct, its **radius**, is $t = «radius»$.",
                        ),
                        (_, 0) => Waiting,
                        _ => Nudge("$t = «t»$ is still guaranteed."),
                    },
                },
            },
            Part {
                state: "code=subspace&m=6&n=4&k=2&s=2&message=11,32&edits=damage:3,0,1&\
                        stage=channel",
                figures: &[FigureId::Words],
                text: "Mahdavifar and Vardy send $s$ values with each point $α$: $f(α)$, $f(γα)$, \
                       and so on, for a fixed element $γ$. Here $s = «s»$, so there is a second \
                       $y$ block. They also let the decoder answer with a list.",
                task: Task::Try {
                    ask: "Raise $t$ with its + button to the most that is still guaranteed.",
                    judge: |ui| {
                        at_the_radius(
                            ui,
                            "«radius» errors, against «unique» before. The test is now $sρ + t < \
                             s(n − k + 1)$: an error weighs only $1/s$ of an erasure. The next \
                             lessons show why.",
                        )
                    },
                },
            },
        ],
    },
    Lesson {
        name: Name::Interpolation,
        title: "Interpolation",
        summary: "One polynomial through everything that arrived, true or false.",
        parts: &[
            Part {
                state: "code=subspace&m=4&n=4&k=2&s=2&message=11,6&edits=damage:3,0,1&\
                        stage=interpolate",
                figures: &[],
                text: "The decoder cannot tell true packets from false, so it does not try. It \
                       finds a sum of linearized polynomials, $Q = Q_0(X) + Q_1(Y_1) + Q_2(Y_2)$, \
                       that vanishes on all «r» of them. Each packet is one linear equation in \
                       the coefficients of $Q$. We allow just enough of those, «unknowns» for \
                       «equations» equations, that a nonzero $Q$ must exist.",
                task: Task::Try {
                    ask: "Step to the end with the arrows at the bottom, and watch the column \
                          “$Q$ there”.",
                    judge: |ui| {
                        stepped_to_the_end(
                            ui,
                            "$Q$ now vanishes on the first «step» of the «steps» points.",
                            "$Q$ vanishes on every point, and so, being linear, on all of $U$.",
                        )
                    },
                },
            },
            Part {
                state: "code=subspace&m=4&n=4&k=2&s=2&message=11,6&edits=damage:3,0,1&\
                        stage=interpolate&step=last",
                figures: &[FigureId::Unknowns, FigureId::Roots],
                text: "Put the sent $f$ into $Q$: $E(X) = ¦Q(X, f(X), f(γX))$. We kept $Q$ so \
                       small that $E$ has $q$-degree below $d = «d»$. But the $x$ of every true \
                       packet is a root of $E$, and «roots» of those are independent. A nonzero \
                       $E$ has no more independent roots than its $q$-degree, so $E$ is zero. \
                       False packets do harm only by pushing $d$ up.",
                task: Task::Predict {
                    ask: "Two more false packets arrive. What is $d$ then?",
                    options: &["4", "5", "6"],
                    then: "edits=damage:5,0,3",
                    outcome: |ui| ui.summary().d.saturating_sub(4),
                    why: "Each step in $d$ adds a coefficient to every part of $Q$, so it pays \
                          for $s + 1$ packets. That is why a larger $s$ corrects more.",
                },
            },
        ],
    },
    Lesson {
        name: Name::Recovery,
        title: "Recovery and the list",
        summary: "From Q back to the message, and why there may be several.",
        parts: &[
            Part {
                state: "code=subspace&m=4&n=4&k=2&s=2&message=11,6&edits=damage:3,0,1&\
                        stage=recover",
                figures: &[],
                text: "We know that the sent $f$ makes $E$ zero, so we look for every $f$ that \
                       does. The lowest coefficient of $E$ involves only $u_0$. The next brings \
                       in $u_1$, and so on: a triangular system.",
                task: Task::Try {
                    ask: "Step through all the coefficients.",
                    judge: |ui| {
                        stepped_to_the_end(
                            ui,
                            "That is «step» of «steps».",
                            "The first «k» gave the symbols, and the rest were checks. No one \
                             ever had to find out which packets were false.",
                        )
                    },
                },
            },
            Part {
                state: "code=subspace&m=6&n=4&k=2&s=2&message=11,32&stage=list",
                figures: &[],
                text: "Sometimes the factor in front of a symbol is zero. Then that symbol is \
                       free, and many messages solve the equation. The **list** keeps those whose \
                       codewords are near enough to $U$ for the guarantee.",
                task: Task::Predict {
                    ask: "An adversary injects the whole codeword of another message. How long is \
                          the list?",
                    options: &["0", "1", "2"],
                    then: "edits=rival:1",
                    outcome: |ui| ui.summary().list_length.unwrap_or(0),
                    why: "Each codeword is «t» errors away, and nothing tells which was sent. Of \
                          the «solutions» solutions, these are the only ones so near.",
                },
            },
            Part {
                state: "code=subspace&m=4&n=4&k=2&s=2&edits=damage:3,0,25&stage=recover&step=last",
                figures: &[],
                text: "A free symbol can also be an accident of the one $Q$ that we picked. Other \
                       valid $Q$ often exist, and the sent message solves them all.",
                task: Task::Try {
                    ask: "Switch to “All Q”.",
                    judge: |ui| match ui.scenario().decoder {
                        Interpolants::All => Done(
                            "The second $Q$ cut the number of solutions to «solutions». With \
                             random damage, that is the usual end.",
                        ),
                        _ => Nudge("One $Q$ leaves «solutions» solutions."),
                    },
                },
            },
        ],
    },
    Lesson {
        name: Name::Folding,
        title: "Folding, up to the Singleton bound",
        summary: "The same decoder, for matrices and errors of low rank.",
        parts: &[
            Part {
                state: "code=gabidulin&m=6&n=6&k=2&message=11,32&stage=channel",
                figures: &[],
                text: "If the receiver knows how the network mixes, it can undo that, and the $x$ \
                       block is not needed. A codeword is then a matrix, and damage is the \
                       **rank** of the difference. This is a Gabidulin code.",
                task: Task::Predict {
                    ask: "We flip every single digit. What is the rank of the error?",
                    options: &["1", "6", "36"],
                    then: "edits=damage:1,0,288",
                    outcome: |ui| usize::from(ui.summary().damage.errors > 1),
                    why: "All «wrong» rows are wrong in the same way, so it counts as one error, \
                          and it is corrected.",
                },
            },
            Part {
                state: "code=folded&m=12&n=12&k=2&s=2&h=3&stage=channel",
                figures: &[FigureId::Words],
                text: "**Folding** puts $h = «h»$ consecutive values $f(1), f(γ), f(γ^2), …$ into \
                       each row. Any $s$ neighbours then look like $(f(α), f(γα), …)$, which is \
                       just what our decoder feeds on.",
                task: Task::Try {
                    ask: "Raise $t$ to the most that is guaranteed.",
                    judge: |ui| {
                        at_the_radius(
                            ui,
                            "«radius» of the «g» rows, where a decoder that must give one answer \
                             is sure of only «unique».",
                        )
                    },
                },
            },
            Part {
                state: "code=folded&m=12&n=12&k=2&s=2&h=3&view=bounds&plots=3",
                figures: &[FigureId::RankBounds],
                text: "The **rate** $R = k/n$ is the share of a codeword that is message. No code \
                       can correct more than a fraction $1 − R$ of its rows: the Singleton bound. \
                       Unique decoding reaches half of that. A small folding beats it only at low \
                       rates.",
                task: Task::Try {
                    ask: "Drag the slider under “Rank-metric codes” far to the right.",
                    judge: |ui| match ui.settings().plots {
                        ..=3 => Waiting,
                        4..15 => Nudge("At rate one half, the curve has reached «halfway». Go on."),
                        _ => Done(
                            "Folding comes as near to the bound as we like, which is Mahdavifar \
                             and Vardy's result. The price is very wide rows, and a list bound \
                             that is exponential. **That is the whole decoder:** fit $Q$ to all \
                             that arrived, count roots to see that the sent $f$ makes it zero, \
                             and solve for $f$ one symbol at a time.",
                        ),
                    },
                },
            },
        ],
    },
];
