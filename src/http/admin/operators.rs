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
    domain::{id::UserId, operator},
    flows::admin::operators,
};

/// A user who may use the console. The role is not in any token.
#[derive(Object)]
#[oai(example)]
struct Operator {
    user_id: String,
    email: String,
    /// `viewer`, `support` or `admin`.
    role: String,
    created_at: Time,
}

example!(Operator, {
    "user_id": "665f1c2e8b3a4d0012ab34cd", "email": "ada@example.com", "role": "support",
    "created_at": "2026-01-05T09:30:00Z",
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

impl From<operator::Operator> for Operator {
    fn from(operator::Operator { user, role, created_at }: operator::Operator) -> Self {
        Self {
            user_id: user.id.0,
            email: user.email.to_string(),
            role: role.as_str().to_owned(),
            created_at: created_at.utc(),
        }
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
        let items = operators::list(&by.app).await?.into_iter().map(Operator::from).collect();
        Ok(Json(OperatorList { items }))
    }

    /// Get an operator
    ///
    /// By the user's id.
    #[oai(path = "/operators/:id", method = "get", operation_id = "getOperator")]
    async fn get(&self, by: Data<&By>, id: Path<String>) -> Answer<Json<Operator>> {
        Ok(Json(operators::get(&by.app, &UserId(id.0)).await?.into()))
    }

    /// Make a user an operator
    ///
    /// Or change an operator's role. The user's address must be verified.
    #[oai(path = "/operators/:id", method = "put", operation_id = "setOperator")]
    async fn set(
        &self,
        by: Data<&By>,
        id: Path<String>,
        body: Body<OperatorRole>,
    ) -> Answer<Json<Operator>> {
        let role = body.role.parse().map_err(invalid)?;
        Ok(Json(operators::add(&by.app, &by.caller, &UserId(id.0), role).await?.into()))
    }

    /// Remove an operator
    ///
    /// The console shuts at their next request. Their account stays.
    #[oai(path = "/operators/:id", method = "delete", operation_id = "removeOperator")]
    async fn remove(&self, by: Data<&By>, id: Path<String>) -> Answer<Done> {
        operators::remove(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }
}
