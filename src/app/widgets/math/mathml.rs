//! Sets a formula's tree as MathML. It is made of nodes, so no text can become markup.

use super::arithmetic::Stretch;
use super::tree::{Atom, Node};
use super::work::Work;
use crate::widgets::glossary;
use crate::widgets::markup::element;
use yew::prelude::*;

/// One `math` element for each piece between line breaks. A click opens the arithmetic in it.
pub fn mathml(formula: &[Node], is_displayed: bool, arithmetic: &[Stretch]) -> Html {
    let mut pieces = Vec::new();
    for (index, piece) in formula.split(|node| matches!(node.atom, Atom::Break)).enumerate() {
        pieces.extend((index > 0).then(|| html! { <wbr /> }));
        // An operator that begins a piece keeps its spacing if something precedes it.
        let is_infix = matches!(piece, [Node { atom: Atom::Sign('+' | '=' | '−'), .. }, ..]);
        let lead = (index > 0 && is_infix).then(|| html! { <mi /> });
        let mut setter = Setter { arithmetic, met: Vec::new() };
        let row = setter.row(piece);
        setter.met.dedup_by_key(|stretch| stretch.elements.start);
        let work = Work::of(setter.met);
        pieces.push(html! {
            <math
                translate="no"
                displaystyle={is_displayed.then_some("true")}
                data-work={work.is_some().then_some("")}
                onclick={work.map(Work::opener)}
            >
                { lead }
                { row }
            </math>
        });
    }
    pieces.into_iter().collect()
}

struct Setter<'a> {
    arithmetic: &'a [Stretch],
    /// The stretches of which an element has been set.
    met: Vec<&'a Stretch>,
}

impl Setter<'_> {
    fn row(&mut self, row: &[Node]) -> Html {
        row.iter().map(|node| self.node(node)).collect()
    }

    fn node(&mut self, Node { atom, below, above }: &Node) -> Html {
        let tag = match (below, above) {
            (None, None) => return self.atom(atom),
            (Some(_), None) => "msub",
            (None, Some(_)) => "msup",
            (Some(_), Some(_)) => "msubsup",
        };
        let parts = [Some(atom), below.as_ref(), above.as_ref()];
        element(tag, "", parts.into_iter().flatten().map(|part| self.atom(part)).collect())
    }

    fn atom(&mut self, atom: &Atom) -> Html {
        let term = |symbol: char| glossary::definition(symbol).map(|_| symbol.to_string());
        match *atom {
            Atom::Number(number) => element("mn", "", number.into()),
            Atom::Element(text, index) => {
                let stretch = self.arithmetic.iter().find(|s| s.elements.contains(&index));
                self.met.extend(stretch);
                let class = if stretch.is_some() { "element workable" } else { "element" };
                element("mn", class, text.into())
            }
            Atom::Letter(letter) => html! {
                <mi mathvariant={(letter == 'Δ').then_some("normal")} data-term={term(letter)}>
                    { letter }
                </mi>
            },
            Atom::Sign(bracket @ ('(' | ')' | '[' | ']')) => {
                html! { <mo stretchy="false" data-term={term(bracket)}>{ bracket }</mo> }
            }
            Atom::Sign(sign @ ('/' | '*')) => html! { <mo lspace="0" rspace="0">{ sign }</mo> },
            Atom::Sign(sign) => element("mo", "", sign.into()),
            Atom::Field => html! { <mi data-term="F">{ "GF" }</mi> },
            Atom::Words(words) => element("mtext", "", words.replace(' ', "\u{a0}").into()),
            Atom::Group(ref row) => element("mrow", "", self.row(row)),
            Atom::Fraction(ref parts) => {
                element("mfrac", "", parts.iter().map(|part| self.atom(part)).collect())
            }
            Atom::Coloured(colour, ref inner) => {
                let class = AttrValue::from(colour.to_string());
                html! { <mrow {class}>{ self.atom(inner) }</mrow> }
            }
            Atom::Space => html! { <mspace width="0.5em" /> },
            // Only the top level of a formula can break.
            Atom::Break => Html::default(),
        }
    }
}
