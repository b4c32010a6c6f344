//! An organization's mail domains.

use poem::web::Data;
use poem_openapi::{Enum, Object, OpenApi, param::Path, payload::Json};

use crate::{
    domain::organization::mail_domain::{self, MailDomain},
    flows::organization::domains,
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::Answer,
        schema::{Created, Done, example},
    },
};

/// What someone with an address at a proved domain may do.
#[derive(Enum)]
#[oai(rename_all = "lowercase", remote = "mail_domain::Joining")]
enum Joining {
    Off,
    Ask,
    Join,
}

/// A mail domain that an organization claims.
#[derive(Object)]
#[oai(example)]
struct Domain {
    domain: String,
    verified: bool,
    joining: Joining,
    /// Of the TXT record that proves it.
    record_name: String,
    record_value: String,
}
example!(Domain, {
    "domain": "acme.example", "verified": true, "joining": "ask", "record_name": "_anteroom.acme.example",
    "record_value": "anteroom-verification=03bb2cc3dc809054f8cc10a2ce4da796",
});

#[derive(Object)]
struct DomainList {
    items: Vec<Domain>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewDomain {
    domain: String,
    /// Takes it as proved, with no record.
    verified: Option<bool>,
}
example!(NewDomain, { "domain": "acme.example" });

#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct DomainPatch {
    joining: Joining,
}
example!(DomainPatch, { "joining": "ask" });

impl From<MailDomain> for Domain {
    fn from(own: MailDomain) -> Self {
        Self {
            record_name: own.record_name(),
            record_value: own.record_value(),
            verified: own.verified_at.is_some(),
            joining: own.joining.into(),
            domain: own.name,
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// List an organization's domains
    ///
    /// It has at most 20.
    #[oai(path = "/organizations/:id/domains", method = "get", operation_id = "listDomains")]
    async fn list(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<DomainList>> {
        let all = domains::list(&by.app, &by.look_at(&id).await?).await?;
        Ok(Json(DomainList { items: all.into_iter().map(Domain::from).collect() }))
    }

    /// Claim a domain
    ///
    /// A public or throwaway mail domain cannot be claimed.
    #[oai(path = "/organizations/:id/domains", method = "post", operation_id = "addDomain")]
    async fn add(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<NewDomain>,
    ) -> Answer<Created<Domain>> {
        Ok(Created::New(Json(
            domains::add(&by.app, by.acting(), &id, &body.domain, body.verified == Some(true))
                .await?
                .into(),
        )))
    }

    /// Prove a domain
    ///
    /// It answers 409 if the record is not there, or another organization has proved the domain.
    #[oai(
        path = "/organizations/:id/domains/:domain/verify",
        method = "post",
        operation_id = "verifyDomain"
    )]
    async fn verify(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        domain: Path<String>,
    ) -> Answer<Json<Domain>> {
        Ok(Json(domains::verify(&by.app, by.acting(), &id, &domain).await?.into()))
    }

    /// Choose who may join by a domain
    ///
    /// The domain must be proved.
    #[oai(
        path = "/organizations/:id/domains/:domain",
        method = "patch",
        operation_id = "updateDomain"
    )]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        domain: Path<String>,
        Body(body): Body<DomainPatch>,
    ) -> Answer<Json<Domain>> {
        Ok(Json(
            domains::set_joining(&by.app, by.acting(), &id, &domain, body.joining.into())
                .await?
                .into(),
        ))
    }

    /// Remove a domain
    ///
    /// Members who came by it stay.
    #[oai(
        path = "/organizations/:id/domains/:domain",
        method = "delete",
        operation_id = "removeDomain"
    )]
    async fn remove(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        domain: Path<String>,
    ) -> Answer<Done> {
        domains::remove(&by.app, by.acting(), &id, &domain).await?;
        Ok(Done::Done)
    }
}
