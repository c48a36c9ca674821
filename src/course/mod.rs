//! The course that `tpdc` carries: the lessons of `docs/kurs/`, read into what the IDE shows and checks.

mod lesson;
mod markdown;

use std::sync::LazyLock;

pub use self::lesson::{Exercise, Lesson};

/// The name and the text of each lesson's file, in order.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let read = |&(name, text): &(&str, &str)| {
        Lesson::read(name, text).unwrap_or_else(|fault| panic!("docs/kurs/{name} is malformed: {fault}"))
    };
    FILES.iter().map(read).collect()
});

pub fn lessons() -> &'static [Lesson] {
    &LESSONS
}

pub fn exercise(id: &str) -> Option<&'static Exercise> {
    lessons().iter().flat_map(|lesson| &lesson.exercises).find(|exercise| exercise.id == id)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn lessons_are_numbered_in_order_and_no_id_is_used_twice() {
        let (mut lesson_ids, mut exercise_ids) = (BTreeSet::new(), BTreeSet::new());
        for (lesson, number) in lessons().iter().zip(1..) {
            assert_eq!(lesson.number, number, "{}", lesson.id);
            assert!(lesson_ids.insert(&lesson.id), "{}", lesson.id);
            lesson.exercises.iter().for_each(|exercise| assert!(exercise_ids.insert(&exercise.id), "{}", exercise.id));
        }
    }
}
