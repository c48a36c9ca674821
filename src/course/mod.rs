//! The course that `tpdc` carries: the lessons of `docs/kurs/`, the reference and the examples, read into what the IDE shows.

mod blocks;
mod examples;
mod exercise;
mod lesson;
mod markdown;
mod reference;

use std::sync::LazyLock;

pub use self::examples::{Example, examples};
pub use self::exercise::{Assessment, Exercise, Solution};
pub use self::lesson::Lesson;
pub use self::reference::{Reference, reference};

/// The name and the text of each lesson's file, in order.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));
const DRAWINGS: blocks::Drawings = include!(concat!(env!("OUT_DIR"), "/drawings.rs"));

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let read = |&(name, text): &(&str, &str)| {
        Lesson::read(name, text, DRAWINGS).unwrap_or_else(|fault| panic!("docs/kurs/{name} is malformed: {fault}"))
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

    /// Students have files and marks under these.
    const RELEASED_IDS: &str = "kapidaki-not cam-agaci bir-haftada-kac-saniye-var hesabi-boluselim oyuncu-karti otobus \
        kaybolan-bucuk yer-degistirme dogum-gunu-karti kac-net pizza-partisi film-kacta-biter \
        mac-sonucu takdir-mi-tesekkur-mu en-uzun-atlayis subat-kac-gun saklambac bom erzurumda-kis \
        piramit video-yayiliyor sinif-ortalamasi telefon-kilidi aynadaki-sayi cerceve us-alma \
        ikiz-asallar dogum-gunune-kac-gun-var geriye-don hileli-zar kacinci-oldum sinav-analizi \
        adi-gizle kus-dili guclu-parola sikistir kitap-ayraci kim-daha-buyuk kesir-toplama \
        puan-durumu portakal-yigini ikilik-sistem boy-sirasi yoklama hesap-makinesi kac-adimda \
        kurtarma-sinavi her-olcute-gore-en-iyisi calma-listesi rehberde-ara skor-defteri \
        donem-sonu";

    #[test]
    fn released_exercises_keep_their_ids() {
        RELEASED_IDS.split(' ').for_each(|id| assert!(exercise(id).is_some(), "{id}"));
    }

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
