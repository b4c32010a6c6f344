//! What users have approved, with the evidence.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
    types::ParseFromJSON,
};

use super::{
    Operator, Tag,
    problem::Answer,
    schema::{Time, from_cursor, page_size, to_cursor},
};
use crate::{
    domain::{
        base::{Fault, UserId},
        oauth::approval,
    },
    flows::admin::users::approvals,
};

/// One thing that a user approved. It is kept as long as the history.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Approval {
    /// The token's `approval_id`.
    id: String,
    user_id: String,
    client_id: String,
    /// As the page showed it.
    client_name: String,
    authorization_details: Vec<ApprovalDetails>,
    /// `passkey` or `authenticator`.
    factor: String,
    factor_added_at: Time,
    approved_at: Time,
    spent_at: Option<Time>,
    passkey: Option<SignedDetails>,
}

#[derive(Object)]
struct ApprovalDetails {
    /// Always `approval`.
    #[oai(rename = "type")]
    kind: String,
    action: String,
    fields: Vec<ApprovalField>,
}

#[derive(Object)]
struct ApprovalField {
    label: String,
    value: String,
}

/// What a WebAuthn library needs to check the passkey's signature. Bytes are in base64url.
#[derive(Object)]
struct SignedDetails {
    /// The challenge is the SHA-256 of the nonce followed by the SHA-256 of this text.
    details_text: String,
    nonce: String,
    origin: String,
    rp_id: String,
    credential_id: String,
    /// A COSE key.
    public_key: String,
    authenticator_data: String,
    client_data_json: String,
    signature: String,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ApprovalPage {
    items: Vec<Approval>,
    next_cursor: Option<String>,
}

fn present(approval: &approval::Approval) -> Answer<Approval> {
    let parsed = Approval::parse_from_json(Some(approval.document().into()));
    Ok(parsed.map_err(|error| Fault::internal(error.message()))?)
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// List a user's approvals
    ///
    /// Newest first, each with its evidence.
    #[oai(path = "/users/:id/approvals", method = "get", operation_id = "listUserApprovals")]
    async fn of_user(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<ApprovalPage>> {
        let before = from_cursor(cursor.as_deref())?;
        let (page, next) =
            approvals::of_user(&by.app, &UserId(id.0), before.as_ref(), page_size(limit.0)).await?;
        let items = page.iter().map(present).collect::<Answer<_>>()?;
        Ok(Json(ApprovalPage { items, next_cursor: next.as_ref().map(to_cursor) }))
    }

    /// Read an approval
    ///
    /// With its evidence.
    #[oai(path = "/approvals/:id", method = "get", operation_id = "getApproval")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<Approval>> {
        Ok(Json(present(&approvals::get(&by.app, &id).await?)?))
    }
}
