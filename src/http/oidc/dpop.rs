//! The headers of DPoP (RFC 9449).

use poem::Request;

use crate::{
    crypto::client_keys,
    domain::{
        base::{Code, Issuer},
        oauth::dpop::Target,
    },
    flows::oidc::tokens::dpop::Presented,
};

/// A request's proof, with what it has to name.
pub struct ProofHeader {
    proof: String,
    method: String,
    address: String,
}

impl ProofHeader {
    /// The address is the issuer's, whatever a proxy put into `Host`.
    pub fn of(request: &Request, issuer: &Issuer) -> Option<Self> {
        let mut headers = request.headers().get_all("dpop").iter();
        // Several are no proof, and must not pass for none (§4.3).
        let proof = Some(headers.next()?).filter(|_| headers.next().is_none());
        Some(Self {
            proof: proof.and_then(|value| value.to_str().ok()).unwrap_or_default().to_owned(),
            method: request.method().to_string(),
            address: issuer.at(request.uri().path()),
        })
    }

    pub fn presented(&self) -> Presented<'_> {
        Presented {
            proof: &self.proof,
            target: Target { method: &self.method, address: &self.address },
        }
    }
}

/// For `WWW-Authenticate` (§7.1).
pub fn challenge(error: Option<Code>) -> String {
    let error = error.map(|code| format!(r#"error="{}", "#, code.into_str())).unwrap_or_default();
    format!(r#"DPoP {error}algs="{}""#, client_keys::ALGORITHMS.join(" "))
}
