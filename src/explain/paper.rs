//! What is printed: the handout's working, and seeded exercises with their key.

mod method;

use super::{changes, data};
use crate::channel::Edit;
use crate::code::{Code, Damage};
use crate::error::Result;
use crate::export::working::Working;
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};
use crate::scenario::settings::{Settings, Stage, Switch, View};
use crate::scenario::{Instance, Run, Scenario, link};

pub const LARGEST_TABLE: u64 = 256;
/// Seeds that are tried before a code is taken to have no more exercises.
const MOST_DRAWS: usize = 400;
const MIXINGS: u32 = 3;

data! {
    pub struct PaperView {
        pub table: Option<FieldTable>,
        pub gamma: String,
        pub points: Vec<String>,
        /// How a message is a polynomial, and the rule for each task of an exercise.
        pub encoding: String,
        pub method: [String; 4],
        /// The handout has one: the word on the page.
        pub exercises: std::result::Result<Vec<Exercise>, Unfit>,
    }

    /// Why there is nothing to work by hand.
    #[derive(Copy)]
    pub enum Unfit {
        LargeField,
        ManySteps,
        NoGuarantee,
    }

    /// The powers of an element that generates the field.
    pub struct FieldTable {
        pub prime: u32,
        /// From the power 0, each as an integer and as its base-p digits, lowest first.
        pub powers: Vec<(String, String)>,
    }

    pub struct Exercise {
        pub link: String,
        pub received: Vec<Vec<String>>,
        pub message: Vec<String>,
        pub working: Working,
    }
}

pub(super) fn view(run: &Run) -> Result<Option<PaperView>> {
    let (code, scenario) = (&run.instance.code, &run.instance.scenario);
    let exercises = match scenario.settings.view {
        View::Handout => {
            exercise(run, scenario.settings.receiver).map(|one| vec![one]).ok_or(Unfit::ManySteps)
        }
        View::Worksheet | View::AnswerKey => match damage(code, run.damage) {
            Ok(damage) => Ok(draw(scenario, damage)?),
            Err(unfit) => Err(unfit),
        },
        _ => return Ok(None),
    };
    let points = if exercises.is_ok() { code.field.decimals(&code.points) } else { Vec::new() };
    let (table, gamma) = (table(&code.field), code.decimal(&code.gamma));
    let (encoding, method) = match exercises {
        Ok(_) => method::paragraphs(code.parameters, run.instance.decoder().interpolants),
        Err(_) => Default::default(),
    };
    Ok(Some(PaperView { table, gamma, points, encoding, method, exercises }))
}

/// The damage of every exercise: that on the page if there is some and it is guaranteed, else as
/// many errors as are.
fn damage(code: &Code, shown: Damage) -> std::result::Result<Damage, Unfit> {
    if code.field.size() > LARGEST_TABLE {
        return Err(Unfit::LargeField);
    }
    let errors = code.parameters.radius(0).ok_or(Unfit::NoGuarantee)?;
    let keeps = shown != Damage::default() && code.guarantees(shown);
    let damage = if keeps { shown } else { Damage { errors, erasures: 0 } };
    let fits = Working::fits(code, code.parameters.received_rows(damage));
    fits.then_some(damage).ok_or(Unfit::ManySteps)
}

/// No two have the same word, nor the same message while the code has others to give.
fn draw(shown: &Scenario, damage: Damage) -> Result<Vec<Exercise>> {
    let mut exercises: Vec<Exercise> = Vec::new();
    let mut random = Random::new(shown.seed, Purpose::Exercise);
    for draws in 0..MOST_DRAWS {
        if exercises.len() == shown.settings.exercises as usize {
            break;
        }
        let seed = random.below(100_000);
        let mut scenario = Scenario { seed, message: None, ..shown.clone() };
        changes::set_damage(&mut scenario, damage, seed);
        if changes::parameters(shown).metric().can_mix() {
            // Unmixed, the true packets would come first.
            scenario.edits.extend((0..MIXINGS).map(|round| Edit::Mix { seed: seed + round }));
        }
        let instance = Instance::new(&scenario)?;
        let (message, received) =
            (instance.code.field.decimals(&instance.message), rows(&instance));
        let repeats = |other: &Exercise| {
            other.received == received || (other.message == message && draws < MOST_DRAWS / 2)
        };
        if !exercises.iter().any(repeats) {
            let run = Run::new(instance, || 0.0, &mut |_, _, _| ())?;
            exercises.extend(exercise(&run, Switch::Off));
        }
    }
    Ok(exercises)
}

fn rows(instance: &Instance) -> Vec<Vec<String>> {
    instance.received().iter().map(|row| instance.code.field.decimals(row)).collect()
}

fn exercise(run: &Run, receiver: Switch) -> Option<Exercise> {
    let instance = &run.instance;
    let settings = Settings { stage: Stage::Interpolate, receiver, ..Settings::default() };
    Some(Exercise {
        working: Working::new(run)?,
        link: link::write(&instance.scenario.with_settings(settings)),
        received: rows(instance),
        message: instance.code.field.decimals(&instance.message),
    })
}

fn table(field: &Field) -> Option<FieldTable> {
    let size = Some(field.size()).filter(|&size| size <= LARGEST_TABLE)? as u32;
    // The modulus may be one whose root does not generate the field.
    let candidates = (1..size).filter_map(|integer| field.element(&integer.into()));
    let powers = ([field.x()].into_iter().chain(candidates))
        .filter(|base| !base.is_zero())
        .map(|base| field.powers(&base, size as usize - 1))
        .find(|powers| !powers[1..].contains(&Element::ONE))?;
    let entry = |power: &Element| {
        let mut digits = field.coefficients(power);
        digits.resize(field.modulus().len() - 1, 0);
        let digits: Vec<String> = digits.iter().map(u32::to_string).collect();
        (field.decimal(power), digits.join(if field.prime() < 10 { "" } else { " " }))
    };
    Some(FieldTable { prime: field.prime(), powers: powers.iter().map(entry).collect() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    fn printed(link: &str) -> PaperView {
        let instance = Instance::new(&Scenario::parse(link).unwrap().0).unwrap();
        view(&Run::new(instance, || 0.0, &mut |_, _, _| ()).unwrap()).unwrap().unwrap()
    }

    #[test]
    fn exercises_differ_and_their_links_open_them() {
        for code in ["m=4", "q=3&m=3&k=1", "m=6&n=6&h=3&k=1", "code=gabidulin&m=5", "code=mv"] {
            let exercises =
                printed(&format!("#{code}&view=worksheet&exercises=6")).exercises.unwrap();
            let messages: BTreeSet<_> = exercises.iter().map(|one| &one.message).collect();
            assert_eq!(messages.len(), 6, "{code}");
            for exercise in &exercises {
                let report = crate::run(&exercise.link).unwrap();
                assert!(report.is_guaranteed() && report.is_recovered());
                assert_eq!(report.received(), exercise.received);
                assert_eq!(report.message(), exercise.message);
            }
        }
    }

    #[test]
    fn the_sheet_states_the_rule_that_its_key_follows_and_the_radius() {
        use crate::export::working::{PIVOT_RULE, ROOT_RULE};
        for code in ["m=4&n=3", "m=6&n=6&h=3&k=1", "code=mv", "code=mv&c=2&k=1"] {
            let view = printed(&format!("#{code}&view=worksheet&exercises=1"));
            let key = &view.exercises.as_ref().unwrap()[0].working;
            let (key, sheet) =
                (key.interpolate.concat() + &key.recover.concat(), view.method.concat());
            for rule in [PIVOT_RULE, ROOT_RULE] {
                assert_eq!(sheet.contains(rule), key.contains(rule), "{code}");
            }
        }
        let radius = &printed("#m=4&n=3&view=worksheet").method[3];
        assert!(radius.contains("if $t ≤ 3$ with $ρ = 0$, or $t ≤ 1$ with $ρ = 1$."), "{radius}");
    }

    #[test]
    fn a_tiny_code_gives_the_exercises_that_it_has() {
        let view = printed("#code=gabidulin&m=1&n=1&k=1&view=worksheet&exercises=5");
        assert_eq!(view.exercises.unwrap().len(), 2);
    }

    #[test]
    fn what_cannot_be_worked_by_hand_says_why() {
        for (code, cause) in [
            ("m=9", Unfit::LargeField),
            ("m=8&n=8&s=5", Unfit::ManySteps),
            ("m=6&n=6&h=3&s=3&k=4", Unfit::NoGuarantee),
        ] {
            assert_eq!(printed(&format!("#{code}&view=worksheet")).exercises, Err(cause));
        }
    }

    #[test]
    fn the_table_writes_digits_lowest_first_as_the_page_does() {
        let table = printed("#m=4&view=handout").table.unwrap();
        assert_eq!(table.powers[7], ("11".into(), "1101".into()));
    }

    #[test]
    fn the_table_has_every_nonzero_element_even_if_x_does_not_generate() {
        let aes = "m=8&modulus=x^8+x^4+x^3+x+1";
        for (code, size) in [(aes, 256), ("m=1", 2), ("q=4&m=2", 16), ("q=13&m=1", 13)] {
            let table = printed(&format!("#{code}&view=handout")).table.unwrap();
            assert_eq!(table.powers.iter().collect::<BTreeSet<_>>().len(), size - 1);
        }
    }

    #[test]
    fn the_working_reaches_each_symbol_by_a_true_division() {
        for seed in 0..20 {
            let link = format!("#code=gabidulin&q=3&m=5&n=5&k=3&seed={seed}&edits=damage:1,0,1");
            let code = Code::from_scenario(&link).unwrap();
            let exercise = &printed(&format!("{link}&view=handout")).exercises.unwrap()[0];
            for (index, symbol) in exercise.message.iter().enumerate() {
                let start = format!("So $u_{{{index}}} = ");
                let mut lines = exercise.working.recover.iter();
                let (_, division) = lines.find_map(|line| line.split_once(&start)).unwrap();
                let numbers: Vec<&str> = division.split(['⟦', '⟧']).skip(1).step_by(2).collect();
                let [known, lead, found] = [0, 1, 2].map(|at| code.element(numbers[at]).unwrap());
                assert!(code.field.add(&known, &code.field.multiply(&lead, &found)).is_zero());
                assert_eq!(numbers[2], symbol);
            }
        }
    }
}
