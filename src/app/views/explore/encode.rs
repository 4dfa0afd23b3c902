//! Stage 1: from the message to the codeword.

use super::shapes::{self, with_notes};
use super::{checks, windows};
use crate::browser::fresh_seed;
use crate::figures::matrix::{Content, Side};
use crate::figures::tiles::{TilePicture, TilePictureProps};
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::math;
use crate::widgets::{Entry, button, div, element, formula, paragraph, prose};
use crate::wording::{count, counted, message_symbol, polynomial_name, spellings};
use subspace_explorer::explain::{
    EncodeView, Inspection, Reading, Scenario, Space, Tiles, changes,
};
use yew::prelude::*;

/// With more corners, their names would run into each other.
const MOST_NAMED: usize = 16;

fn lead(ui: &Ui) -> String {
    let (rows, polynomials) = (ui.parameters().rows(), ui.parameters().polynomials());
    if ui.parameters().h() > 1 {
        format!(
            "One error can ruin a whole row of a matrix, however long. So the message's values are \
             folded into {}, where neighbours stay true together and can be read together.",
            count(rows, "long row")
        )
    } else if polynomials > 1 {
        format!(
            "The paper fills a row with values of one $f$. Here {polynomials} independent \
             polynomials fill {} side by side, so they are damaged together and can be decoded \
             together.",
            count(rows, ui.words().row)
        )
    } else {
        (ui.words().purpose)(rows)
    }
}

/// The receiver knows the code, and so the shape of a codeword, but none of its digits.
fn hidden(ui: &Ui, tiles: &Tiles) -> Sheet {
    let tiles = Tiles::of_dimensions(tiles.q, [tiles.kept, 0, 0], false);
    let text = format!(
        "The receiver knows the code, so it knows that a codeword spans {}. It does not know \
         which: that is the message.",
        counted(tiles.q, tiles.kept, "vector")
    );
    let (id, _) = ui.words().pictures[0];
    let picture =
        html! { <TilePicture {tiles} first_tile="not known" description={math::plain(&text)} /> };
    let note = match ui.is_unexplained() {
        true => "Nobody gave a message for this word, and the decoder found none.",
        false => "Leave the receiver's view to see the message and its digits.",
    };
    let own =
        ui.is_unexplained().then(|| div("tools", [button("Roll a message", ui.send.change(roll))]));
    let notes = [paragraph("note", note)].into_iter().chain(own);
    let figure = Figure::new(id, "Some codeword", Width::Half, [with_notes(picture, notes)]);
    Sheet { figures: vec![figure.with_headline(&text)], lead: text, ..Sheet::default() }
}

pub fn sheet(ui: &Ui, view: &EncodeView) -> Sheet {
    if ui.is_blind() {
        return hidden(ui, &view.tiles);
    }
    let inspection = match ui.inspection.as_deref() {
        pointed @ Some(Inspection::Sent { .. }) => pointed,
        _ => view.first.as_ref(),
    };
    let code = ui.parameters();
    let symbols_of = count(code.message_symbols(), "symbol");
    let powers = if ui.parameters().k() > 1 { "$X^{[j]}$ is $X$ to the power $q^j$." } else { "" };
    let written = |(number, f)| {
        formula(&format!("{}(X) = {}", polynomial_name(code, number), math::polynomial(f)))
    };
    let more = (1 + view.others.len() < code.polynomials()).then(|| formula("⋯"));
    let f =
        [&view.f].into_iter().chain(&view.others).enumerate().map(written).chain(more).collect();
    let maps = match code.polynomials() {
        1 => "a linear map $f$".into(),
        many => format!("{many} linear maps"),
    };
    let roll = button("Roll a message", ui.send.change(roll));
    let f = div("polynomial", [f, paragraph("note", powers), div("tools", [roll])]);
    let message = Figure::new(
        FigureId::Message,
        if ui.scenario().has_sender() { "The message" } else { "The message that was found" },
        Width::Narrow,
        [symbols(ui, view), checks::symbols(code, view), f],
    )
    .with_headline(format!("The message, {symbols_of}, is written into {maps}."));
    let working = inspection.map(|inspection| computation(ui, inspection));
    let working = Figure::new(FigureId::Computation, "How it is computed", Width::Narrow, working)
        .with_headline(computation_headline(ui, inspection));
    let mut figures =
        vec![shape(ui, &view.tiles), message, codeword(ui, view, inspection), working];
    if let Some(folding) = &view.folding {
        let shape = std::mem::replace(&mut figures[0], windows::folded(ui, folding));
        figures.push(shape);
    }
    figures.extend(ui.wording().normal_points.map(|points| {
        let body = [formula(points), paragraph("note", &normal_points(ui))];
        Figure::new(FigureId::NormalPoints, "Points from a normal basis", Width::Half, body)
            .with_headline("The points are chosen so that their conjugates fill the whole field.")
    }));
    Sheet { lead: lead(ui), figures, ..Sheet::default() }
}

/// A word that was given has nothing to do with the new message, so it goes.
fn roll(scenario: &mut Scenario) {
    (scenario.message, scenario.seed) = (None, fresh_seed());
    if scenario.received.take().is_some() {
        scenario.edits.clear();
    }
}

fn codeword(ui: &Ui, view: &EncodeView, inspection: Option<&Inspection>) -> Figure {
    let (parameters, wording) = (ui.parameters(), ui.wording());
    let (lit_rows, lit_block) = match (shapes::lit_rows(ui, Space::Sent), inspection) {
        (Some((_, rows)), _) => (rows, None),
        (_, Some(&Inspection::Sent { row, block, .. })) => (vec![row], Some(block)),
        _ => (Vec::new(), None),
    };
    let is_beside = shapes::fits_beside_picture(&view.codeword);
    let content = Content {
        // Each value that is written beside its digits takes the room of three more.
        shows_values: !is_beside || view.codeword.columns() + 3 * view.codeword.blocks.len() <= 37,
        is_numbered: true,
        inspects: Some(Side::Sent),
        ..Content::new(ui.frame(), "Codeword", &view.codeword)
    };
    let title = format!(
        "{}, {} × {} over $\\GF({})$",
        ui.words().matrices[0],
        parameters.rows(),
        view.codeword.columns(),
        parameters.q()
    );
    let width = if is_beside { Width::Half } else { Width::Wide };
    let body =
        [content.draw_lit(&ui.send, lit_rows, lit_block), paragraph("note", wording.row_shape)];
    let fixed = if parameters.polynomials() > 1 { "each $f_l$" } else { "$f$" };
    Figure::new(FigureId::Codeword, title, width, body)
        .with_headline(format!("The message fixes {fixed}. {}", (wording.encoding)(parameters)))
}

/// Each corner by the rows that add up to it.
fn corner_names(tiles: &Tiles, is_mixed: bool) -> Vec<String> {
    let named = match tiles.corners() {
        Some(corners @ ..=MOST_NAMED) if tiles.q == 2 => corners,
        corners => usize::from(corners.is_some()),
    };
    let name = |corner: usize| {
        let rows = (1..).zip(tiles.digits(corner, tiles.kept)).filter(|&(_, digit)| digit == 1);
        let rows: Vec<String> = rows.map(|(row, _): (usize, _)| row.to_string()).collect();
        match rows.len() {
            0 => "zero".into(),
            1 if !is_mixed => String::new(),
            _ => rows.join("+"),
        }
    };
    (0..named).map(name).collect()
}

fn shape(ui: &Ui, tiles: &Tiles) -> Figure {
    let is_drawn = tiles.corners().is_some();
    let can_mix = is_drawn && ui.metric().can_mix() && tiles.kept > 1;
    let is_mixed = can_mix && ui.settings().mix > 0;
    let ((id, title), noun) = (ui.words().pictures[0], ui.words().vector);
    let (all, row) = (counted(tiles.q, tiles.kept, noun), shapes::row_noun(ui, Space::Sent));
    let rows = count(tiles.kept, row);
    // Beyond a prime field, the digits along a line are not the sums 1, 1 + 1, ….
    let edge = if ui.summary().omega.is_some() { "a multiple of a" } else { "a" };
    let headline = match (is_drawn, is_mixed) {
        (false, _) => {
            format!("From {rows} come {all}: too many to draw, so each cell is a dimension.")
        }
        (true, true) if tiles.is_mosaic() => {
            format!("The mixed packets have other places, among the same {all}.")
        }
        (true, false) if tiles.is_mosaic() => {
            format!("From {rows} come {all}, one at each mark. The {row}s are ringed.")
        }
        (true, true) => format!("The mixed packets give other edges, and the same {all}."),
        (true, false) => {
            format!("From {rows} come {all}, one at each corner. An edge adds {edge} {row}.")
        }
    };
    let props = TilePictureProps {
        names: corner_names(tiles, is_mixed),
        packet_suffix: Some(if is_mixed { "′" } else { "" }),
        ..shapes::picture(ui, tiles, Space::Sent, &headline)
    };
    let mix = ui.send.change(|scenario| scenario.settings.mix = scenario.settings.mix % 999 + 1);
    let unmix = button("Unmix", ui.send.change(|scenario| scenario.settings.mix = 0));
    let tools = can_mix.then(|| button("Mix the packets", mix)).into_iter();
    let remark = |_| "As $f$ is linear, it again has $f(x)$ after its $x$.".into();
    let notes = [
        paragraph("said", &headline),
        div("tools", tools.chain(is_mixed.then_some(unmix))),
        shapes::turner(ui, tiles, Space::Sent, remark),
    ];
    Figure::new(id, title, Width::Half, [with_notes(html! { <TilePicture ..props /> }, notes)])
        .with_headline(headline)
}

fn computation_headline(ui: &Ui, inspection: Option<&Inspection>) -> String {
    match inspection {
        Some(&Inspection::Sent { row, block, argument: Some(_), .. }) => {
            let name = (ui.wording().argument)(ui.parameters(), row, block);
            format!("This entry of row {} is the value of $f$ at ${name}$.", row + 1)
        }
        _ => "A packet begins with its point, which does not depend on the message.".into(),
    }
}

fn normal_points(ui: &Ui) -> String {
    let (summary, basis) = (
        ui.summary(),
        "Their first $m$ conjugates together are a basis of the field, so each packet is worth \
         $m$ points.",
    );
    match ui.scenario().points {
        Some(_) => format!(
            "This scenario gives its own points instead: {}. {basis}",
            math::tuple(&summary.points)
        ),
        None => format!(
            "The $e_i$ are the $n$-th roots of unity in $\\GF(q)$, and $γ = ⟦{}⟧$ is normal. That \
             gives {}. {basis}",
            summary.gamma,
            math::tuple(&summary.points)
        ),
    }
}

fn symbols(ui: &Ui, view: &EncodeView) -> Html {
    let is_refused = ui.is_refused("message");
    let symbol = |(index, reading): (usize, &Reading)| {
        let (for_commit, message) = (ui.clone(), view.message.clone());
        let commit = move |text: String| {
            let message = message.clone();
            for_commit.send.apply(move |scenario| {
                _ = scenario
                    .message
                    .get_or_insert(message)
                    .get_mut(index)
                    .map(|symbol| *symbol = text)
            });
        };
        let entry = html! {
            <Entry
                name={format!("Message symbol u{index}")}
                value={reading.integer.clone()}
                {commit}
                {is_refused}
            />
        };
        div(
            "symbol-field",
            [
                prose(&message_symbol(ui.parameters(), index)),
                entry,
                element("span", "note", spellings(reading).into()),
            ],
        )
    };
    let fields: Vec<Html> = if view.symbols.len() == view.message.len() {
        view.symbols.iter().enumerate().map(symbol).collect()
    } else {
        let commit =
            ui.send.set(|scenario, text: String| scenario.message = Some(changes::list(&text)));
        let value = view.message.join(", ");
        vec![html! { <Entry name="Message symbols" value={value} {commit} {is_refused} /> }]
    };
    div("symbols", fields)
}

fn computation(ui: &Ui, inspection: &Inspection) -> Html {
    let parameters = ui.parameters();
    match inspection {
        Inspection::Sent { row, argument: None, value, .. } => {
            html! {
                <>
                    { formula(&format!("x = \\sent{{α_{}}}", row + 1)) }
                    { paragraph("note", &spellings(value)) }
                </>
            }
        }
        Inspection::Sent { row, block, argument: Some(argument), terms, value } => {
            let name = (ui.wording().argument)(parameters, *row, *block);
            let more = if terms.len() < parameters.k() { "¦+ ⋯" } else { "" };
            let sum = |term: &dyn Fn(usize, &[String; 3]) -> String| {
                terms
                    .iter()
                    .enumerate()
                    .map(|(j, parts)| term(j, parts))
                    .collect::<Vec<_>>()
                    .join("¦+")
                    + more
            };
            let lines = [
                format!(
                    "\\sent{{{}({name})}} = {}",
                    polynomial_name(parameters, parameters.polynomial_in(*block)),
                    sum(&|j, [symbol, ..]| format!("⟦{symbol}⟧·⟦{argument}⟧^{{[{j}]}}"))
                ),
                format!(
                    "= {}",
                    sum(&|_, [symbol, conjugate, _]| format!("⟦{symbol}⟧·⟦{conjugate}⟧"))
                ),
                format!("= {}", sum(&|_, [.., product]| format!("⟦{product}⟧"))),
            ];
            div(
                "derivation",
                lines
                    .iter()
                    .map(|line| formula(line))
                    .chain([paragraph("result", &format!("$=$ {}", spellings(value)))]),
            )
        }
        Inspection::Received { .. } | Inspection::Vector { .. } => Html::default(),
    }
}
