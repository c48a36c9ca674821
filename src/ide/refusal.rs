//! Why a request was not granted, as the page is told.

use std::io;

use axum::Json;
use axum::extract::rejection::JsonRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use super::document::Document;

#[derive(Serialize)]
#[serde(tag = "error", rename_all = "kebab-case")]
pub enum Refusal {
    Forbidden,
    Outside,
    Missing,
    /// With what is on the disk now.
    Conflict(Document),
    TooLarge,
    NotAProgram,
    Failed {
        #[serde(skip)]
        status: StatusCode,
        detail: String,
    },
}

impl Refusal {
    /// For what went wrong in the machine, and not in the request.
    pub fn failure(error: io::Error) -> Self {
        Self::Failed { status: StatusCode::INTERNAL_SERVER_ERROR, detail: error.to_string() }
    }
}

impl From<JsonRejection> for Refusal {
    fn from(rejection: JsonRejection) -> Self {
        let (status, detail) = (rejection.status(), rejection.body_text());
        if status == StatusCode::PAYLOAD_TOO_LARGE { Self::TooLarge } else { Self::Failed { status, detail } }
    }
}

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::Missing,
            _ => Self::failure(error),
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status = match self {
            Self::Forbidden | Self::Outside => StatusCode::FORBIDDEN,
            Self::Missing => StatusCode::NOT_FOUND,
            Self::Conflict(_) => StatusCode::CONFLICT,
            Self::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::NotAProgram => StatusCode::UNSUPPORTED_MEDIA_TYPE,
            Self::Failed { status, .. } => status,
        };
        (status, Json(self)).into_response()
    }
}
