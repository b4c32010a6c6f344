//! How the API shows hosts whose agents are shut out.

use poem_openapi::Object;

use crate::{domain::client::barred_host, http::admin::schema::Time};

/// A host whose agents can neither register nor ask for access. Its subdomains count too.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub struct BarredHost {
    /// In lower case and Punycode, with no last dot.
    pub host: String,
    pub created_at: Time,
    /// Only in the answer to barring it: how many agents that deleted.
    pub agents_deleted: Option<u32>,
}

#[derive(Object)]
pub struct BarredHostList {
    pub items: Vec<BarredHost>,
}

impl From<barred_host::BarredHost> for BarredHost {
    fn from(barred_host::BarredHost { host, created_at }: barred_host::BarredHost) -> Self {
        Self { host: host.to_string(), created_at: created_at.utc(), agents_deleted: None }
    }
}
