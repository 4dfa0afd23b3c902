//! Pastes "Copy as" into the real programs, and reads back what they print. The programs are not
//! needed otherwise, so only `scripts/check-exports` runs these.

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};
use subspace_explorer::explain::{
    Choices, CopiedWord, DigitOrder, Metric, Orientation, Scenario, System, copy_as, preview,
};

const LINKS: [&str; 14] = [
    "#m=6&n=5&edits=damage:2,1,1",
    "#code=gabidulin&m=8&n=8&modulus=283",
    "#code=gabidulin&m=16&n=14",
    "#code=gabidulin&m=7&n=1&k=1&modulus=137",
    "#code=gabidulin&m=40&n=5",
    "#code=gabidulin&q=13&m=3&n=2&k=1",
    "#m=16&n=16&h=16&k=2&s=2",
    "#q=3&m=12&n=12&h=3&edits=damage:2,0,1",
    "#q=9&m=3&n=3&k=1&modulus=734",
    "#q=4&m=5&n=4&code=kk&edits=damage:1,0,1",
    "#q=257&m=1&edits=damage:1,0,1",
    "#q=257&m=2&code=kk",
    "#q=5&m=4&n=3&s=4",
    "#code=mv&q=4&m=3&n=3&k=3&L=6&c=2",
];
/// Printed between two printouts.
const BREAK: &str = "BREAK";

struct Sample {
    link: &'static str,
    scenario: Scenario,
    report: Value,
}

fn samples() -> impl Iterator<Item = Sample> {
    LINKS.into_iter().map(|link| Sample {
        link,
        scenario: Scenario::parse(link).unwrap().0,
        report: json!(subspace_explorer::run(link).unwrap()),
    })
}

impl Sample {
    fn copied(&self, system: System) -> String {
        copy_as(&self.scenario, CopiedWord::Received, system).unwrap()
    }

    fn parameters(&self) -> subspace_explorer::Parameters {
        subspace_explorer::explain::changes::parameters(&self.scenario)
    }

    fn is_rank_metric(&self) -> bool {
        self.parameters().metric() == Metric::Rank
    }

    fn has_prime_q(&self) -> bool {
        let q = self.parameters().q();
        (2..q).all(|divisor| !q.is_multiple_of(divisor))
    }

    fn assert_reads(&self, printout: &str, choices: Choices) {
        let preview = preview(printout.as_bytes(), choices, &self.scenario);
        let opening =
            preview.outcome.unwrap_or_else(|no| panic!("{}\n{printout}\n{no:?}", self.link));
        assert_eq!(
            json!(opening.scenario.received),
            self.report["received"],
            "{}\n{printout}",
            self.link
        );
        assert!(preview.field.is_none_or(|field| !field.differs), "{}\n{printout}", self.link);
    }

    /// Runs the set-up and then each command, which must print the word.
    fn check(
        &self,
        program: &[&str],
        setup: &str,
        print_break: &str,
        commands: &[(&str, Choices)],
    ) {
        let steps = commands.iter().map(|(command, _)| format!("{print_break}\n{command}\n"));
        let output = output(program, &(setup.to_string() + &steps.collect::<String>()));
        let printouts: Vec<&str> = output.split(BREAK).skip(1).collect();
        assert_eq!(printouts.len(), commands.len(), "{}\n{output}", self.link);
        for (printout, (_, choices)) in printouts.into_iter().zip(commands) {
            self.assert_reads(printout, *choices);
        }
    }
}

fn output(program: &[&str], input: &str) -> String {
    let mut command = Command::new(program[0]);
    command.args(&program[1..]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{}: {error}", program[0]));
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success(), "{input}\n{printed}");
    printed
}

const PLAIN: Choices = Choices { orientation: None, digit_order: None, adopt_field: false };
const COLUMNS: Choices = Choices { orientation: Some(Orientation::Columns), ..PLAIN };

#[test]
#[ignore = "needs GAP"]
fn gap() {
    for sample in samples() {
        let mut commands = vec![
            ("received;", PLAIN),
            ("Print(received, \"\\n\");", PLAIN),
            ("Display(received);", PLAIN),
        ];
        if sample.is_rank_metric() {
            commands.push(("Concatenation(received);", PLAIN));
        }
        let setup = format!("ColorPrompt(false);\n{}", sample.copied(System::Gap));
        sample.check(&["gap", "-q", "--quitonbreak"], &setup, "Print(\"BREAK\\n\");", &commands);
    }
}

#[test]
#[ignore = "needs PARI/GP"]
fn pari() {
    for sample in samples() {
        let mut commands =
            vec![("received", PLAIN), ("print(received)", PLAIN), ("Vec(received~)", PLAIN)];
        if sample.is_rank_metric() {
            commands.push(("concat(Vec(received~))", PLAIN));
        }
        if sample.parameters().field_degree() > 1 {
            commands.push((
                "apply(e -> Mod(Mod(1, a.p) * e.pol, Mod(1, a.p) * a.mod), received)",
                PLAIN,
            ));
        }
        sample.check(
            &["gp", "-q", "-f"],
            &sample.copied(System::Pari),
            "print(\"BREAK\")",
            &commands,
        );
    }
}

#[test]
#[ignore = "needs Octave with its communications package"]
fn octave() {
    for sample in samples() {
        let copied = sample.copied(System::Matlab);
        let mut commands = vec![("received", PLAIN)];
        if copied.contains("= gf(") {
            commands.extend([("received.x", PLAIN), ("mat2str(received.x)", PLAIN)]);
        } else {
            commands.push(("disp(received)", PLAIN));
        }
        let setup = format!("pkg load communications\n{copied}");
        sample.check(&["octave-cli", "-q", "-f"], &setup, "disp('BREAK')", &commands);
    }
}

#[test]
#[ignore = "needs galois, in the Python that GALOIS_PYTHON names"]
fn galois() {
    let python = std::env::var("GALOIS_PYTHON").unwrap();
    let highest = Choices { digit_order: Some(DigitOrder::HighestFirst), ..PLAIN };
    for sample in samples().filter(|sample| sample.has_prime_q()) {
        let (q, m) = (sample.parameters().q(), sample.parameters().field_degree());
        let modulus = if m == 1 { "None" } else { sample.report["modulus"].as_str().unwrap() };
        let setup = format!(
            "import galois\nF = galois.GF({q}**{m}, irreducible_poly={modulus}, compile='python-calculate')\nr = F({})\n",
            sample.report["received"].to_string().replace('"', "")
        );
        let mut commands =
            vec![("print(repr(r))", PLAIN), ("print(r)", PLAIN), ("print(r.tolist())", PLAIN)];
        if m > 1 {
            commands.extend([("print(repr(r.vector()))", PLAIN), ("print(r.vector())", highest)]);
        }
        commands.extend([("F.repr('poly'); print(repr(r))", PLAIN), ("print(r)", PLAIN)]);
        if sample.is_rank_metric() {
            commands.extend([("print(r.flatten())", PLAIN), ("print(repr(r.flatten()))", PLAIN)]);
            commands.push(("F.repr('int'); print(repr(r.flatten().vector()))", PLAIN));
        }
        sample.check(&[&python, "-"], &setup, "print('BREAK')", &commands);
    }
}

#[test]
#[ignore = "needs SageMath, in the Python that SAGE_PYTHON names"]
fn sage() {
    let python = std::env::var("SAGE_PYTHON").unwrap();
    let session = "import sys\n\
        from importlib.util import find_spec\n\
        exec('from %s import *' % ('passagemath_modules' if find_spec('passagemath_modules') else 'sage.all'))\n\
        from sage.repl.preparse import preparse\n\
        exec(preparse(sys.stdin.read()))";
    for sample in samples() {
        let mut commands = vec![
            ("print(received)", PLAIN),
            ("print(received.rows())", PLAIN),
            ("print(latex(received))", PLAIN),
        ];
        if sample.is_rank_metric() {
            commands.push(("r = vector(received.list()); print(r)", PLAIN));
            commands.push(("print(latex(r))", PLAIN));
            commands.push(("print(matrix([vector(e) for e in r]).T)", COLUMNS));
        }
        commands.truncate(if sample.has_prime_q() { commands.len() } else { 5 });
        sample.check(
            &[&python, "-c", session],
            &sample.copied(System::Sage),
            "print('BREAK')",
            &commands,
        );
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn latex() {
    let body: String = samples().map(|sample| sample.copied(System::Latex)).collect();
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let source = folder.join("copied.tex");
    std::fs::write(
        &source,
        format!("\\documentclass{{article}}\\begin{{document}}\n{body}\\end{{document}}\n"),
    )
    .unwrap();
    let [folder, source] = [folder, &source].map(|path| path.to_str().unwrap());
    let log = output(&["pdflatex", "-halt-on-error", "-output-directory", folder, source], "");
    assert!(log.contains("Output written"), "{log}");
}
