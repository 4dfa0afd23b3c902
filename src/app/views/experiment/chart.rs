//! What the experiment's figures share: curves, a frame, and the way from a mark to a trial.

use crate::figures::plot::{Plot, lines};
use crate::state::Action;
use crate::state::trials::Trials;
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path, pointer, text};
use crate::wording::families;
use subspace_explorer::explain::Query;
use subspace_explorer::explain::experiment::{Ending, Entrant, Lane, Role, Tally, TrialId, letter};
use subspace_explorer::explain::settings::Stage;
use subspace_explorer::{Damage, Interpolants, Windows};
use yew::prelude::*;

pub const SIZE: (f64, f64) = (440.0, 230.0);
/// How far from a mark a click still opens it, in the drawing's units.
const REACH: f64 = 14.0;
const STROKES: [&str; 10] = [
    "line series s0",
    "line series s1",
    "line series s2",
    "line series s3",
    "line series s4",
    "line series s5",
    "line series s6",
    "line series s7",
    "line series s8",
    "line series s9",
];

/// One code's trials, as one decoder saw them.
#[derive(Clone)]
pub struct Series<'a> {
    pub entrant: usize,
    pub lane: &'a Lane,
    pub decoder: Interpolants,
    /// For the key.
    pub name: String,
    /// For sentences and tables.
    pub short: String,
    pub stroke: &'static str,
}

pub fn role_name(Entrant { role, parameters, .. }: &Entrant) -> &'static str {
    match (role, parameters.windows()) {
        (Role::Own, _) => "This code",
        (Role::Classical, _) => "Classical",
        (Role::Paper, _) => "The paper's",
        (Role::ShortLists, _) => "Short lists",
        (Role::OtherWindows, Windows::Within) => "Windows within",
        (Role::OtherWindows, _) => "Windows across",
        (Role::Interleaved, _) => "Interleaved",
        (Role::Pinned, _) => families::of(parameters.family()).name,
    }
}

impl<'a> Series<'a> {
    /// One for each code, with the decoder that the race gives it.
    pub fn of_codes(run: &'a Trials) -> Vec<Self> {
        let series = |(place, (entrant, lane)): (usize, (&Entrant, &'a Lane))| Self {
            entrant: place,
            lane,
            decoder: entrant.decoder,
            name: match run.lanes.len() {
                1 => role_name(entrant).into(),
                _ => format!("{} · {}", letter(place), role_name(entrant)),
            },
            short: if run.lanes.len() == 1 {
                "this code".into()
            } else {
                format!("code {}", letter(place))
            },
            stroke: STROKES[place % STROKES.len()],
        };
        run.plan.entrants.iter().zip(&run.lanes).enumerate().map(series).collect()
    }

    /// The same for a race. A code by itself shows its two decoders, if one Q can decode it.
    pub fn of_decoders(run: &'a Trials) -> Vec<Self> {
        let codes = Self::of_codes(run);
        let [own] = &codes[..] else { return codes };
        let with = |decoder, name: &str, stroke| Self {
            decoder,
            name: name.into(),
            short: name.into(),
            stroke,
            ..*own
        };
        let one = with(Interpolants::One, "one Q", STROKES[0]);
        let all = with(Interpolants::All, "all Q", STROKES[1]);
        match own.lane.parameters.family().is_interleaved() && own.decoder == all.decoder {
            true => vec![Self { stroke: STROKES[0], ..all }],
            false => vec![one, all],
        }
    }

    /// The damages that have had trials.
    pub fn points(&self) -> impl Iterator<Item = (Damage, &'a Tally)> + use<'a> {
        let side = usize::from(self.decoder == Interpolants::All);
        let points =
            self.lane.points.iter().map(move |(damage, tallies)| (*damage, &tallies[side]));
        points.filter(|(_, tally)| !tally.0.is_empty())
    }

    pub fn radius(&self) -> Option<usize> {
        self.lane.parameters.radius(self.lane.points.first()?.0.erasures)
    }

    /// The first trial of a point that counts. One with a list to look at opens on it.
    pub fn trial(
        &self,
        (damage, tally): (Damage, &Tally),
        counts: &dyn Fn(&Ending) -> bool,
    ) -> Option<TrialId> {
        let bin = tally.0.iter().filter(|bin| counts(&bin.ending)).min_by_key(|bin| bin.first)?;
        let has_list = bin.ending.listed > u64::from(bin.ending.delivery.is_recovered());
        let stage = if has_list { Stage::List } else { Stage::Recover };
        Some(TrialId {
            entrant: self.entrant,
            decoder: self.decoder,
            damage,
            number: bin.first,
            stage,
        })
    }
}

pub fn open(trial: TrialId) -> Action {
    Action::Load(Query::OpenTrial(trial))
}

pub fn key(series: &[Series]) -> Html {
    let entries: Vec<_> = series.iter().map(|one| (one.stroke, one.name.clone())).collect();
    lines(&entries)
}

/// A plot over t under construction.
pub struct Chart {
    pub plot: Plot,
    pub parts: Vec<Html>,
    pub description: String,
    /// Each with its left, right, top and bottom in the drawing.
    marks: Vec<([f64; 4], TrialId)>,
}

impl Chart {
    pub fn new(series: &[Series], ys: (f64, f64)) -> Self {
        let errors = || series.iter().flat_map(|one| &one.lane.points).map(|point| point.0.errors);
        let [first, last] = [errors().min(), errors().max()].map(|t| t.unwrap_or(0) as f64);
        let plot = Plot { size: SIZE, xs: (first - 0.5, last + 0.5), ys };
        Self { plot, parts: Vec::new(), description: String::new(), marks: Vec::new() }
    }

    /// Where the guarantee of a series ends, kept within the plot.
    pub fn edge(&self, series: &Series) -> f64 {
        series.radius().map_or(-1.0, |t| t as f64 + 0.5).clamp(self.plot.xs.0, self.plot.xs.1)
    }

    /// Shades the t that are guaranteed, if all series are of one code.
    pub fn shade_guarantee(&mut self, series: &[Series]) {
        let (edge, Plot { xs, ys, .. }) = (self.edge(&series[0]), self.plot);
        if edge > xs.0 && series.iter().all(|one| one.entrant == 0) {
            let (x, y) = (self.plot.x(edge), self.plot.y(ys.0.midpoint(ys.1)));
            self.parts.push(path("area proven", self.plot.area((xs.0, edge), ys)));
            self.parts
                .extend((x > 170.0).then(|| text("tick end", x - 12.0, y, "within the radius")));
        }
    }

    /// Lets a click on or near this area open a trial.
    pub fn mark(&mut self, xs: (f64, f64), ys: (f64, f64), trial: Option<TrialId>) {
        let plot = self.plot;
        let sides = [plot.x(xs.0), plot.x(xs.1), plot.y(ys.1), plot.y(ys.0)];
        self.marks.extend(trial.map(|trial| (sides, trial)));
    }

    pub fn draw(self, ui: &Ui) -> Html {
        let Self { plot, parts, description, marks } = self;
        let onclick = ui.send.relay(move |event| {
            let (x, y) = pointer(&event, plot.size.0)?;
            let mut nearest = (REACH, None);
            for &([left, right, top, bottom], trial) in &marks {
                let gap = (left - x).max(x - right).max(0.0) + (top - y).max(y - bottom).max(0.0);
                if gap < nearest.0 {
                    nearest = (gap, Some(trial));
                }
            }
            nearest.1.map(open)
        });
        html! {
            <div class="choosable" {onclick}>{ drawing("", plot.size, description, parts) }</div>
        }
    }
}

/// The centre of a series among those that share one t, and the width that each has.
pub fn slot(place: usize, count: usize, spread: f64) -> (f64, f64) {
    let width = spread / count as f64;
    ((place as f64 + 0.5) * width - spread / 2.0, width)
}
