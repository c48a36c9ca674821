//! The files of the page: those bundled into `tpdc`, or those in the folder that `TPD_IDE_PAGE` names.

use std::borrow::Cow;
use std::path::PathBuf;
use std::{env, fs};

use tpd_base::message::{Bilingual, phrase};

use super::messages::Obstacle;

/// The name and the media type of each file.
const FILES: [(&str, &str); 3] = [
    ("index.html", "text/html; charset=utf-8"),
    ("app.js", "text/javascript; charset=utf-8"),
    ("app.css", "text/css; charset=utf-8"),
];

/// In the order of [`FILES`].
const BUNDLED: Result<[&str; 3], Absence> = include!(concat!(env!("OUT_DIR"), "/page.rs"));

#[allow(dead_code, reason = "the build script picks at most one")]
enum Absence {
    NoSources,
    NoNpm,
    BundlingFailed,
}

pub enum Page {
    Bundled([&'static str; 3]),
    /// It is read at each request, so that work on the page needs no new `tpdc`.
    Folder(PathBuf),
}

impl Page {
    pub fn find() -> Result<Self, Obstacle> {
        let Some(folder) = env::var_os("TPD_IDE_PAGE").filter(|folder| !folder.is_empty()).map(PathBuf::from) else {
            return BUNDLED.map(Self::Bundled).map_err(|absence| Obstacle::PageMissing { reason: absence.reason() });
        };
        let Some((name, _)) = FILES.iter().find(|(name, _)| !folder.join(name).is_file()) else {
            return Ok(Self::Folder(folder));
        };
        let reason = [
            format!("`TPD_IDE_PAGE` ayarının gösterdiği klasörde `{name}` yok"),
            format!("the folder that `TPD_IDE_PAGE` names has no `{name}`"),
        ];
        Err(Obstacle::PageMissing { reason })
    }

    /// The media type and the contents of a file.
    pub fn file(&self, name: &str) -> Option<(&'static str, Cow<'static, str>)> {
        let position = FILES.iter().position(|file| file.0 == name)?;
        let contents = match self {
            Self::Bundled(contents) => contents[position].into(),
            Self::Folder(folder) => fs::read_to_string(folder.join(name)).ok()?.into(),
        };
        Some((FILES[position].1, contents))
    }
}

impl Absence {
    fn reason(&self) -> Bilingual<String> {
        match self {
            Self::NoSources => phrase(
                "tpdc kurulurken kaynakları arasında `editors/web` yoktu",
                "`editors/web` was not among the sources when tpdc was installed",
            ),
            Self::NoNpm => phrase("tpdc kurulurken npm yoktu", "npm was not there when tpdc was installed"),
            Self::BundlingFailed => phrase(
                "tpdc kurulurken npm sayfayı hazırlayamadı; internet bağlantısı kesik ya da Node.js eski olabilir",
                "npm could not make it when tpdc was installed; the network may have been down, or Node.js too old",
            ),
        }
    }
}
