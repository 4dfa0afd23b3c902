//! Answers the page's requests, reusing the last decoding while only the view changes.

use super::course::{self, CourseView, Staged, Tables};
use super::experiment::{self, Racers};
use super::notation::Speller;
use super::quiz::{Exercise, Solution};
use super::recover::Trace;
use super::start::StartView;
use super::working::Working;
use super::{
    Answer, CensusView, InterpolateView, ListView, Query, Question, Refusal, Request, Snapshot,
    Summary,
};
use super::{census, changes, channel, encode, interpolate, lifting, network, paper, quiz, sender};
use crate::code::{Letter, Parameters};
use crate::decode::Progress;
use crate::decode::interpolator::Interpolator;
use crate::error::{Error, Result};
use crate::export;
use crate::keyword::Keyword;
use crate::notation::element;
use crate::notation::number::{read_count, read_order};
use crate::scenario::settings::{LAST, Notation, Settings, Stage, Switch, View};
use crate::scenario::{Clock, Instance, Run, Scenario, link};

const MOST_POWERS: u64 = 255;

pub struct Session {
    clock: Clock,
    decoded: Option<Decoded>,
    /// For the step of the course, whose scenario is not the reader's.
    step: Option<Box<Session>>,
    racers: Racers,
}

struct Decoded {
    run: Run,
    /// These three are spelt in this notation.
    notation: Notation,
    summary: Option<Summary>,
    trace: Option<Trace>,
    census: Option<std::result::Result<CensusView, String>>,
    machine: Option<Interpolator>,
}

impl Session {
    pub fn new(clock: Clock) -> Self {
        Self { clock, decoded: None, step: None, racers: Racers::default() }
    }

    pub fn answer(&mut self, request: &Request, progress: Progress) -> Answer {
        self.try_answer(request, progress)
            .unwrap_or_else(|error| Answer::Refused(refusal(error, request)))
    }

    fn try_answer(
        &mut self,
        Request { scenario, query }: &Request,
        progress: Progress,
    ) -> Result<Answer> {
        let opened =
            |(scenario, notes): (Scenario, Vec<String>)| Answer::Opened(scenario.into(), notes);
        let instance = || Instance::new(scenario);
        let code = || scenario.code(&mut Vec::new());
        let staged = course::staged(scenario)?;
        // Arithmetic is in the field that is on screen.
        let shown = staged.as_ref().map_or(scenario, |staged| &staged.scenario);
        let (shown_code, notation) = (|| shown.code(&mut Vec::new()), shown.settings.notation);
        Ok(match query {
            Query::Open(text) => opened(Scenario::parse(text)?),
            Query::Import(bytes, choices) => {
                match super::preview(bytes, *choices, scenario).outcome {
                    Ok(opening) => {
                        let description = opening.word.map(|_| opening.description);
                        Answer::Opened(
                            opening.scenario,
                            description.into_iter().chain(opening.notes).collect(),
                        )
                    }
                    Err(refusal) => Answer::Refused(refusal),
                }
            }
            Query::Preview(bytes, choices) => {
                Answer::Previewed(super::preview(bytes, *choices, scenario).into())
            }
            Query::CopyAs(word, system) => {
                Answer::Exported(super::copy_as(scenario, *word, *system)?)
            }
            Query::Sink(sink) => {
                opened((network::at_sink(&instance()?, scenario, *sink)?, Vec::new()))
            }
            Query::Send(parcel, frame) => Answer::Delivered(
                super::sending::send(&code()?, &scenario.settings, parcel, *frame)?.into(),
            ),
            Query::Trials(damage, numbers) => {
                Answer::Tallied(self.racers.run(scenario, *damage, numbers.clone())?)
            }
            Query::OpenTrial(id) => opened((experiment::open(scenario, *id)?, Vec::new())),
            Query::Count(text) => Answer::Counted(
                read_count(text).map_err(|cause| Error::new("number", cause + "."))?,
            ),
            Query::Order(text) => Answer::Counted(
                read_order(text).map_err(|cause| Error::new("number", cause + "."))?,
            ),
            Query::Calculate(text) => {
                let code = shown_code()?;
                Answer::Elements(vec![
                    Speller { field: &code.field, notation }
                        .reading(&element::operations::calculate(&code, text)?.value),
                ])
            }
            Query::Work(terms) => {
                let code = shown_code()?;
                let speller = Speller { field: &code.field, notation };
                Answer::Worked(Working::new(&code, speller, terms)?.into())
            }
            Query::Powers => {
                let field = &*shown_code()?.field;
                let size = field.size();
                let powers = field.powers(
                    &field.x(),
                    if size - 1 <= MOST_POWERS { size as usize - 1 } else { 32 },
                );
                Answer::Elements(
                    powers.iter().map(|power| Speller { field, notation }.reading(power)).collect(),
                )
            }
            Query::Show => {
                let mut snapshot = self.decoded(scenario, progress)?.snapshot(progress)?;
                snapshot.course = staged.map(|step| self.course(step, progress)).transpose()?;
                Answer::Shown(snapshot.into())
            }
            Query::Inspect(target) => {
                let instance = &self.decoded(scenario, progress)?.run.instance;
                Answer::Inspected(encode::inspect(
                    instance,
                    Speller { field: &instance.code.field, notation },
                    *target,
                ))
            }
            Query::Check(answer) => {
                let decoded = self.decoded(scenario, progress)?;
                let solution = decoded.solution(progress)?;
                Answer::Checked(solution.is(&decoded.run.instance.code, answer)?)
            }
            Query::Reveal => {
                let decoded = self.decoded(scenario, progress)?;
                Answer::Revealed(match decoded.solution(progress)? {
                    Solution::Count(count) => count.to_string(),
                    Solution::Element(element) => {
                        Speller { field: &decoded.run.instance.code.field, notation }
                            .element(&element)
                    }
                })
            }
            // A report keeps the seeded message, where the page assumes one that was found.
            Query::Export(kind) if !scenario.has_sender() => {
                let run = Run::new(instance()?, self.clock, progress)?;
                Answer::Exported(export::write(&run, *kind))
            }
            Query::Export(kind) => {
                // A file holds the word that its link does, not the receiver's mixture of it.
                let settings = Settings { receiver: Switch::Off, ..scenario.settings.clone() };
                let decoded = self.decoded(&scenario.with_settings(settings), progress)?;
                Answer::Exported(export::write(&decoded.run, *kind))
            }
        })
    }

    fn course(&mut self, staged: Staged, progress: Progress) -> Result<Box<CourseView>> {
        let Staged { topic, pick, last_pick, scenario } = staged;
        let session = self.step.get_or_insert_with(|| Self::new(self.clock).into());
        let decoded = session.decoded(&scenario, progress)?;
        let (snapshot, tables) = (decoded.snapshot(progress)?, Tables::new(&decoded.run));
        Ok(CourseView { topic, pick, last_pick, snapshot, tables }.into())
    }

    fn decoded(&mut self, scenario: &Scenario, progress: Progress) -> Result<&mut Decoded> {
        let notation = scenario.settings.notation;
        let receiver = scenario.settings.receiver;
        let is_same = |old: &Scenario| {
            old.same_problem(scenario)
                && (old.settings.receiver, old.has_sender()) == (receiver, scenario.has_sender())
        };
        // Taking the old one first frees its memory before the new one is built.
        let mut decoded = match self
            .decoded
            .take()
            .filter(|old| is_same(&old.run.instance.scenario))
        {
            Some(mut old) => {
                old.run.instance.warnings.clear();
                old
            }
            None => {
                let mut instance = Instance::new(scenario)?;
                if receiver == Switch::On {
                    instance.mix_packets()?;
                }
                let run = Run::new(instance, self.clock, progress)?;
                Decoded { run, notation, summary: None, trace: None, census: None, machine: None }
            }
        };
        decoded.run.instance.scenario.settings = scenario.settings.clone();
        let has_moved = !scenario.has_sender() && sender::assume_open_candidate(&mut decoded.run);
        if decoded.notation != notation || has_moved {
            decoded.notation = notation;
            (decoded.summary, decoded.trace, decoded.census) = (None, None, None);
        }
        Ok(self.decoded.insert(decoded))
    }
}

/// Adds what the reader could open instead: what arrived of a link, or the nearest valid code.
fn refusal(error: Error, Request { scenario, query }: &Request) -> Refusal {
    if let Query::Open(text) = query {
        let salvaged = link::salvage(text)
            .filter(|_| error.field() == "link")
            .and_then(|link| Scenario::parse(&link).ok());
        return Refusal {
            offer: salvaged.map(|(whole, _)| ("Open what did arrive".into(), whole.into())),
            ..error.into()
        };
    }
    let wished = scenario.parameters(&mut Vec::new());
    match Letter::from_word(error.field()).filter(|_| wished.check().is_err()) {
        Some(letter) => {
            let bare = Scenario {
                settings: scenario.settings.clone(),
                ..Scenario::of(Parameters::example(wished.family))
            };
            changes::refusal(error, &bare, wished, letter)
        }
        None => {
            Refusal { offer: changes::offer_for_options(&error, scenario, wished), ..error.into() }
        }
    }
}

impl Decoded {
    fn trace(&mut self, progress: Progress) -> Result<&Trace> {
        let speller = Speller { field: &self.run.instance.code.field, notation: self.notation };
        let trace =
            self.trace.take().map_or_else(|| Trace::new(&self.run, speller, progress), Ok)?;
        Ok(self.trace.insert(trace))
    }

    fn exercise(&mut self, progress: Progress) -> Result<Option<Exercise>> {
        let Settings { stage, step, .. } = self.run.instance.scenario.settings;
        let (run, step) = (&self.run, step as usize);
        Ok(match stage {
            Stage::Interpolate if step >= run.decoding.solved.steps && step > 0 => None,
            Stage::Interpolate if step > 0 => quiz::in_interpolation(
                &run.instance.code,
                interpolate::machine_after(&mut self.machine, run, step, progress)?,
            ),
            Stage::Recover => quiz::in_recovery(self.trace(progress)?, step),
            Stage::List => None,
            _ => Some((
                Question::DegreeBound,
                Solution::Count(run.decoding.solved.system.monomials.bound),
            )),
        })
    }

    fn solution(&mut self, progress: Progress) -> Result<Solution> {
        Ok(self.exercise(progress)?.ok_or(Error::new("answer", "There is no question here."))?.1)
    }

    fn snapshot(&mut self, progress: Progress) -> Result<Snapshot> {
        let scenario = self.run.instance.scenario.clone();
        let Settings { view, stage, step, candidate, quiz, notation, .. } = scenario.settings;
        let shows =
            |wanted: Stage| view == View::Handout || (view == View::Explore && stage == wanted);
        let step = if view == View::Handout { LAST } else { step };
        if shows(Stage::Recover) {
            self.trace(progress)?;
        }
        let run = &self.run;
        let speller = Speller { field: &run.instance.code.field, notation };
        let mut snapshot = Snapshot {
            link: link::write(&scenario),
            warnings: run.instance.warnings.clone(),
            summary: self.summary.get_or_insert_with(|| Summary::new(run, speller)).clone(),
            encode: shows(Stage::Encode).then(|| encode::view(&run.instance, speller)),
            channel: (shows(Stage::Channel) || view == View::Start)
                .then(|| channel::view(run, speller)),
            interpolate: (shows(Stage::Interpolate)
                .then(|| InterpolateView::new(run, speller, step, &mut self.machine, progress)))
            .transpose()?,
            recover: self
                .trace
                .as_ref()
                .filter(|_| shows(Stage::Recover))
                .map(|trace| trace.view(run, speller, step)),
            list: shows(Stage::List).then(|| ListView::new(run, speller, step, candidate)),
            network: (view == View::Network)
                .then(|| network::view(&run.instance, &scenario, progress))
                .transpose()?,
            lifting: (view == View::Lifting).then(|| lifting::view(&scenario)).transpose()?,
            start: (view == View::Start).then(|| StartView::new(run)).transpose()?,
            census: (view == View::Distances).then(|| {
                self.census.get_or_insert_with(|| census::view(run, speller, progress)).clone()
            }),
            race: if view == View::Experiment { scenario.lineup()? } else { Vec::new() },
            paper: paper::view(run)?,
            course: None,
            question: None,
            scenario,
        };
        if quiz == Switch::On && view == View::Explore {
            snapshot.question = self.exercise(progress)?.map(|(question, _)| question);
        }
        Ok(snapshot)
    }
}
