//! Errors as RFC 9457 problems.

use poem::{
    IntoResponse, Response,
    http::{HeaderValue, StatusCode, header},
};
use poem_openapi::{
    ApiResponse, Object,
    registry::{MetaMediaType, MetaResponse, MetaResponses, Registry},
    types::{ToJSON, Type},
};

use crate::{
    domain::{
        admin::permission::Denial,
        base::{Failure, Fault},
    },
    flows::admin::AdminRefusal,
    http::{
        pages::layout::frame::status_for_operators,
        reply::{Reply, Trouble},
    },
};

const MEDIA_TYPE: &str = "application/problem+json";

/// What went wrong (RFC 9457).
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Problem {
    /// Always `about:blank`: the status says what kind of problem it is.
    r#type: String,
    title: String,
    status: u16,
    /// What to change, in words.
    detail: String,
    /// On a 5xx, the id that finds the cause in the server's log.
    request_id: Option<String>,
}

/// The error of every operation.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Failed(Failure<AdminRefusal>);

pub type Answer<T> = Result<T, Failed>;

pub fn invalid(detail: &str) -> Failed {
    Failed(AdminRefusal::Invalid(detail.to_owned()).into())
}

impl From<Failure<AdminRefusal>> for Failed {
    fn from(failure: Failure<AdminRefusal>) -> Self {
        Self(failure)
    }
}

impl From<Fault> for Failed {
    fn from(fault: Fault) -> Self {
        Self(fault.into())
    }
}

impl From<Failed> for poem::Error {
    fn from(failed: Failed) -> Self {
        Self::new(failed, StatusCode::INTERNAL_SERVER_ERROR)
    }
}

impl ApiResponse for Failed {
    fn meta() -> MetaResponses {
        let response = |(status, description)| MetaResponse {
            description,
            status,
            status_range: None,
            content: vec![MetaMediaType {
                content_type: MEDIA_TYPE,
                schema: Problem::schema_ref(),
            }],
            headers: Vec::new(),
        };
        let statuses = [
            (Some(400), "The request is not valid."),
            (Some(401), "The admin key is missing, wrong, expired, revoked or paused."),
            (
                Some(403),
                "The admin key is read-only, lacks the scope, or may not do this to its owner.",
            ),
            (Some(404), "There is no such thing."),
            (Some(409), "It conflicts with what exists."),
            (None, "Any other error."),
        ];
        MetaResponses { responses: statuses.map(response).into() }
    }

    fn register(registry: &mut Registry) {
        Problem::register(registry);
    }
}

/// Words an operation's own errors, and those of routing and parsing, alike.
pub fn from_error(error: poem::Error) -> Reply {
    let (status, message) = (error.status(), error.to_string());
    let status = match error.downcast::<Failed>() {
        Ok(Failed(Failure::Fault(fault))) => return Err(fault.into()),
        Ok(Failed(Failure::Refused(AdminRefusal::NotFound(_)))) => StatusCode::NOT_FOUND,
        Ok(Failed(Failure::Refused(AdminRefusal::Conflict(_)))) => StatusCode::CONFLICT,
        Ok(Failed(Failure::Refused(AdminRefusal::Invalid(_)))) => StatusCode::BAD_REQUEST,
        Ok(Failed(Failure::Refused(AdminRefusal::Rule(refusal)))) => status_for_operators(&refusal),
        Ok(Failed(Failure::Refused(AdminRefusal::Denied(denial)))) => match denial {
            Denial::NoAuthority => StatusCode::UNAUTHORIZED,
            Denial::LastAdmin => StatusCode::CONFLICT,
            _ => StatusCode::FORBIDDEN,
        },
        Err(_) if status.is_server_error() => return Err(Fault::Internal(message).into()),
        Err(_) => status,
    };
    Ok(trouble(&Trouble { status, message: &message, request_id: "", is_post: false }))
}

pub fn trouble(trouble: &Trouble) -> Response {
    let status = trouble.status;
    let problem = Problem {
        r#type: "about:blank".to_owned(),
        title: status.canonical_reason().unwrap_or_default().to_owned(),
        status: status.as_u16(),
        detail: trouble.message.to_owned(),
        request_id: status.is_server_error().then(|| trouble.request_id.to_owned()),
    };
    let mut response =
        problem.to_json_string().with_status(status).with_content_type(MEDIA_TYPE).into_response();
    if status == StatusCode::UNAUTHORIZED {
        response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    response
}
