//! The structure of the function at a position, for drawing its flowchart. `docs/editors.md` describes the answer.

use serde_json::{Value, json};

use super::question::{Answer, Question};
use crate::lang;
use crate::lang::chart::{Caption, Chart, MOST_LEVELS, MOST_SHAPES, Obstacle, Part};
use crate::source::positions::EditorText;

pub fn flowchart(question: &Question) -> Answer {
    let places = &question.document.places;
    Ok(match lang::chart_at(&question.document.file, question.offset()?) {
        Ok(Chart { name, heading, body, end }) => json!({
            "status": "chart",
            "name": name,
            "heading": caption(&heading, places),
            "body": parts(&body, places),
            "end": places.range(end),
        }),
        Err(Obstacle::Unsupported) => json!({ "status": "unsupported" }),
        Err(Obstacle::Broken) => json!({ "status": "broken" }),
        Err(Obstacle::Empty) => json!({ "status": "empty" }),
        Err(Obstacle::TooLarge) => {
            json!({ "status": "too-large", "mostShapes": MOST_SHAPES, "mostLevels": MOST_LEVELS })
        }
    })
}

fn caption(Caption { text, span }: &Caption, places: &EditorText) -> Value {
    json!({ "text": text, "range": places.range(*span) })
}

fn parts(all: &[Part], places: &EditorText) -> Value {
    all.iter().map(|one| part(one, places)).collect()
}

fn part(part: &Part, places: &EditorText) -> Value {
    match part {
        Part::Action(kind, words) => json!({ "kind": kind, "caption": caption(words, places) }),
        Part::Decision { cases, otherwise } => {
            let cases =
                cases.iter().map(|(test, body)| json!({ "test": caption(test, places), "body": parts(body, places) }));
            json!({ "kind": "decision", "cases": Value::from_iter(cases), "otherwise": parts(otherwise, places) })
        }
        Part::Loop { kind, test, repeats_on, body } => {
            json!({ "kind": kind, "test": caption(test, places), "repeatsOn": repeats_on, "body": parts(body, places) })
        }
    }
}
