//! A SageMath script that checks a report from the definitions, sharing no algorithm with ours.

use super::json;
use crate::code::Letter;
use crate::keyword::Keyword;
use crate::scenario::{Entries, Run, Value};

pub fn write(run: &Run) -> String {
    let code = &run.instance.code;
    let parameters = &code.parameters;
    let numbers =
        Letter::ALL.iter().map(|&letter| (letter.word(), Value::Number(parameters.get(letter))));
    let others = [
        ("code", Value::Text(parameters.family.word().into())),
        ("block", Value::Number(parameters.block.unwrap_or(0))),
        ("windows", Value::Text(parameters.windows.word().into())),
        ("gamma", Value::Text(code.decimal(&code.gamma))),
        ("points", Value::texts(&code.field.decimals(&code.points))),
    ];
    let scenario = Entries(numbers.chain(others).collect());
    include_str!("check.py")
        .replace("{scenario}", &json::write(&scenario))
        .replace("{report}", &json::write(&run.report()))
}

#[cfg(test)]
mod tests {
    use crate::code::Family;
    use crate::keyword::Keyword;

    #[test]
    fn the_script_defines_every_family() {
        for family in Family::ALL {
            let entry = format!("    \"{}\": (", family.word());
            assert!(include_str!("check.py").contains(&entry), "KINDS lacks {family:?}");
        }
    }
}
