//! The users who may use the console.

use poem::web::Data;
use poem_openapi::{Object, OpenApi, param::Path, payload::Json};

use super::{
    Operator as By, Tag,
    payload::Body,
    problem::{Answer, invalid},
    schema::{Done, Time, example},
};
use crate::{
    domain::{admin::operator, base::UserId},
    flows::{App, admin::operators},
};

/// A user who may use the console. The role is not in any token.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Operator {
    user_id: String,
    email: String,
    /// `viewer`, `support` or `admin`.
    role: String,
    /// `active`, `not_enrolled` (no factor of theirs opens the console) or `suspended`.
    state: String,
    created_at: Time,
    /// Only in the response that made it. Pass it to the user by another way than their mail. It
    /// enrols one factor, within three days.
    enrolment_secret: Option<String>,
}

example!(Operator, {
    "user_id": "665f1c2e8b3a4d0012ab34cd", "email": "ada@example.com", "role": "support",
    "state": "active", "created_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
struct OperatorList {
    items: Vec<Operator>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct OperatorRole {
    /// `viewer`, `support` or `admin`.
    role: String,
}

example!(OperatorRole, { "role": "support" });

fn describe(app: &App, operator: &operator::Operator) -> Operator {
    Operator {
        user_id: operator.user.id.to_string(),
        email: operator.user.email.to_string(),
        role: operator.role.into_str().to_owned(),
        state: operators::state_of(app, operator).into_str().to_owned(),
        created_at: operator.created_at.utc(),
        enrolment_secret: None,
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Operators")]
impl Api {
    /// List operators
    ///
    /// All of them, in the order of their addresses. There are at most 200.
    #[oai(path = "/operators", method = "get", operation_id = "listOperators")]
    async fn list(&self, by: Data<&By>) -> Answer<Json<OperatorList>> {
        let items =
            operators::list(&by.app).await?.iter().map(|one| describe(&by.app, one)).collect();
        Ok(Json(OperatorList { items }))
    }

    /// Get an operator
    ///
    /// By the user's id.
    #[oai(path = "/operators/:id", method = "get", operation_id = "getOperator")]
    async fn get(&self, by: Data<&By>, id: Path<String>) -> Answer<Json<Operator>> {
        Ok(Json(describe(&by.app, &operators::get(&by.app, &UserId(id.0)).await?)))
    }

    /// Make a user an operator
    ///
    /// Or change an operator's role. The user's address must be verified. If no factor of theirs
    /// opens the console, the response holds a new `enrolment_secret`, and a suspension is lifted.
    /// An admin who is given a lesser role loses their admin keys.
    #[oai(path = "/operators/:id", method = "put", operation_id = "setOperator")]
    async fn set(
        &self,
        by: Data<&By>,
        id: Path<String>,
        body: Body<OperatorRole>,
    ) -> Answer<Json<Operator>> {
        let role = body.role.parse().map_err(|cause| invalid(&format!("role: {cause}")))?;
        let (operator, secret) = operators::add(&by.app, &by.caller, &UserId(id.0), role).await?;
        let enrolment_secret = secret.map(|secret| secret.expose().to_owned());
        Ok(Json(Operator { enrolment_secret, ..describe(&by.app, &operator) }))
    }

    /// Remove an operator
    ///
    /// The console shuts at their next request, and their admin keys end. Their account stays. It
    /// answers 409 for the last admin.
    #[oai(path = "/operators/:id", method = "delete", operation_id = "removeOperator")]
    async fn remove(&self, by: Data<&By>, id: Path<String>) -> Answer<Done> {
        operators::remove(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }
}
