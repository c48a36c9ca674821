//! Colours, and their Turkish names.

use std::fmt;

use serde::Serialize;

/// Red, green and blue. In JSON and in SVG it is written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(into = "String")]
pub struct Colour(pub [u8; 3]);

const NAMES: &[(&str, u32)] = &[
    ("siyah", 0x000000),
    ("beyaz", 0xffffff),
    ("gri", 0x808080),
    ("kırmızı", 0xff0000),
    ("turuncu", 0xffa500),
    ("sarı", 0xffff00),
    ("yeşil", 0x008000),
    ("mavi", 0x0000ff),
    ("lacivert", 0x000080),
    ("mor", 0x800080),
    ("pembe", 0xff69b4),
    ("kahverengi", 0x8b4513),
    ("turkuaz", 0x40e0d0),
    ("bordo", 0x800000),
    ("eflatun", 0xc8a2c8),
    ("bej", 0xf5f5dc),
    ("altın", 0xffd700),
    ("gümüş", 0xc0c0c0),
    ("açık mavi", 0x87ceeb),
    ("açık yeşil", 0x90ee90),
    ("açık gri", 0xd3d3d3),
    ("koyu mavi", 0x00008b),
    ("koyu yeşil", 0x006400),
    ("koyu gri", 0x404040),
];

impl Colour {
    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(|&(name, _)| name)
    }

    /// From `#rrggbb`, or from a name in either case.
    pub fn named(name: &str) -> Option<Self> {
        let number = match name.strip_prefix('#') {
            Some(digits) if digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit()) => {
                u32::from_str_radix(digits, 16).ok()?
            }
            _ => NAMES.iter().find(|(known, _)| name.chars().map(crate::character::lower_case).eq(known.chars()))?.1,
        };
        let [_, red, green, blue] = number.to_be_bytes();
        Some(Self([red, green, blue]))
    }

    /// The name that a mistaken one most likely means. It may have been English.
    pub fn nearest_name(name: &str) -> &'static str {
        const ENGLISH: [&str; 12] =
            ["black", "white", "gray", "red", "orange", "yellow", "green", "blue", "navy", "purple", "pink", "brown"];
        let plain = |name: &str| name.chars().take(40).map(crate::character::plain_letter).collect::<String>();
        let spellings = Self::names().map(|name| (name, name)).chain(ENGLISH.into_iter().zip(Self::names()));
        let nearest = spellings.min_by_key(|(spelling, _)| strsim::levenshtein(&plain(name), &plain(spelling)));
        nearest.map_or(NAMES[0].0, |(_, name)| name)
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(out, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl From<Colour> for String {
    fn from(colour: Colour) -> Self {
        colour.to_string()
    }
}

#[test]
fn names_are_found_in_either_case_and_mistakes_get_the_nearest() {
    assert_eq!(["KIRMIZI", "#Ff0000"].map(Colour::named), [Some(Colour([255, 0, 0])); 2]);
    assert_eq!(["#+12345", "#fff", ""].map(Colour::named), [None; 3]);
    assert_eq!(["kirmizi", "yesl", "Blue", "grey"].map(Colour::nearest_name), ["kırmızı", "yeşil", "mavi", "gri"]);
}
