//! The code in a few lines, for a slide.

use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::views::worksheet::row_formula;
use crate::widgets::{div, math, paragraph};

pub fn figure(ui: &Ui) -> Figure {
    let (code, summary) = (ui.parameters(), ui.summary());
    let (q, degree) = (code.q(), code.field_degree());
    let polynomial = match code.k() {
        1 => "u_0X",
        2 => "u_0X + u_1X^{[1]}",
        _ => "u_0X + u_1X^{[1]} + ⋯",
    };
    let each = if code.polynomials() > 1 { "each " } else { "" };
    let lines = [
        ("Field", format!("A symbol is {degree} digits: an element of $\\GF({q}^{{{degree}}})$.")),
        (
            "Message",
            format!(
                "{}, the coefficients of {each}$f(X) = {polynomial}$.",
                math::tuple(&summary.message)
            ),
        ),
        ("Powers", format!("$X^{{[i]}}$ is $X^{{{q}^i}}$, so $f(x + x′) = f(x) + f(x′)$.")),
        (
            "Constants",
            format!(
                "Independent points $α_i$, and $γ = ⟦{}⟧$, which lies in no smaller field.",
                summary.gamma
            ),
        ),
        ("Codeword", row_formula(ui)),
    ];
    let line = |(name, text): &(&str, String)| [paragraph("name", name), paragraph("", text)];
    let body = [div("definition", lines.iter().flat_map(line))];
    Figure::new(FigureId::Definition, "The code", Width::Wide, body)
        .with_headline("The message is a polynomial $f$, and **the codeword holds its values**.")
}
