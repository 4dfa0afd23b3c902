//! The channel stage: a received word against a codeword.

use super::notation::Speller;
use super::scene::{Scene, is_blind};
use super::{Folding, Grid, Space, Tiles, data};
use crate::algebra::{Row, matrix};
use crate::code::{Code, Damage};
use crate::field::Element;
use crate::scenario::Run;

data! {
    #[derive(Copy)]
    pub enum RowKind {
        /// It belongs to the codeword.
        Genuine,
        Injected,
        Erased,
    }

    /// Received rows, and where they differ from the rows that a codeword has for the same x.
    pub struct Comparison {
        pub received: Grid,
        pub error: Grid,
        pub kinds: Vec<RowKind>,
    }

    pub struct ChannelView {
        pub sent: Grid,
        pub comparison: Comparison,
        /// error = columns × patterns, and column i times pattern i is a rank-one factor.
        pub columns: Grid,
        pub patterns: Grid,
        pub tiles: Tiles,
        pub folding: Option<Folding>,
    }
}

impl Comparison {
    /// Also gives the error's rows. A dropped row is all zeros in both matrices.
    pub(super) fn new(
        code: &Code,
        speller: Speller,
        message: &[Element],
        places: &[Option<Row>],
    ) -> (Self, Vec<Row>) {
        let zeros = vec![Element::ZERO; code.parameters.row_width()];
        let rows: Vec<Row> =
            places.iter().map(|place| place.as_ref().unwrap_or(&zeros).clone()).collect();
        let mut error = code.residual(message, &rows);
        let dropped = error.iter_mut().zip(places).filter(|(_, place)| place.is_none());
        dropped.for_each(|(row, _)| row.fill(Element::ZERO));
        let kind = |(place, error): (&Option<Row>, &Row)| match place {
            None => RowKind::Erased,
            Some(_) if *error == zeros => RowKind::Genuine,
            Some(_) => RowKind::Injected,
        };
        let kinds = places.iter().zip(&error).map(kind).collect();
        let [received, error_grid] = [&rows, &error].map(|rows| Grid::of_word(code, speller, rows));
        (Self { received, error: error_grid, kinds }, error)
    }

    pub(super) fn of_rows(
        code: &Code,
        speller: Speller,
        message: &[Element],
        rows: &[Row],
    ) -> Self {
        Self::new(code, speller, message, &rows.iter().cloned().map(Some).collect::<Vec<_>>()).0
    }
}

pub(super) fn view(run: &Run, speller: Speller) -> ChannelView {
    let instance = &run.instance;
    let code = &instance.code;
    let (comparison, error) = Comparison::new(code, speller, &instance.message, &instance.places);
    let (digits, patterns) = matrix::factor(&code.field, &error);
    ChannelView {
        sent: Grid::of_word(code, speller, &instance.codeword),
        comparison,
        columns: Grid::new(
            code.field.q(),
            error.len(),
            vec![1; patterns.len()],
            digits.into_iter().flatten(),
        ),
        patterns: Grid::of_word(code, speller, &patterns),
        tiles: Scene::new(instance, Space::Received)
            .map_or_else(|| dimensions(run), |scene| scene.tiles),
        folding: Folding::new(instance, speller, &run.decoding.solved.system.rows),
    }
}

fn dimensions(run: &Run) -> Tiles {
    let (q, rows) = (run.instance.code.field.q(), run.decoding.solved.system.arrived());
    let Damage { errors, erasures } = run.damage;
    match is_blind(&run.instance) {
        true => Tiles::of_dimensions(q, [rows, 0, 0], false),
        false => Tiles::of_dimensions(q, [rows - errors, erasures, errors], true),
    }
}
