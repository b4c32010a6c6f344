//! The userinfo endpoint, the one API of ours that takes access tokens.

use std::sync::Arc;

use poem::{
    Request, Response,
    http::{Method, StatusCode, header},
};

use super::{cors, dpop, dpop::ProofHeader, refuse};
use crate::{
    domain::base::{Code, Failure, Fault, Params},
    flows::oidc::tokens::{dpop::NEEDS_PROOF, userinfo},
    http::{
        Site, body,
        reply::{Reply, json},
        token_under,
    },
};

/// The token comes in the header or a form body, never the address (RFC 6750 §2, RFC 9700 §4.3.2).
pub async fn answer(site: Arc<Site>, mut request: Request) -> Reply {
    let form = match request.method() == Method::POST && body::is_form(&request) {
        true => body::form(&mut request).await?,
        false => Params::default(),
    };
    let (as_bearer, as_dpop) = (token_under("bearer", &request), token_under("dpop", &request));
    let proof = as_dpop.and_then(|_| ProofHeader::of(&request, &site.app.settings.issuer));
    let claims = match (as_bearer.or(as_dpop), form.get("access_token")) {
        (Some(_), None) if as_dpop.is_some() && proof.is_none() => {
            Err(Code::InvalidDpopProof.because("the DPoP header is missing").into())
        }
        (Some(token), None) | (None, Some(token)) if !form.is_repeated("access_token") => {
            let proof = proof.as_ref().map(ProofHeader::presented);
            userinfo::claims(&site.app, token, proof, site.clock.now()).await
        }
        (None, None) => return cors::allow(&site, &request, None, ask_for_token()).await,
        _ => Err(Code::InvalidRequest.because("send the access token once").into()),
    };
    let response = match claims {
        Ok(claims) => json(StatusCode::OK, &claims),
        Err(Failure::Refused(error))
            if error == NEEDS_PROOF || as_dpop.is_some() && error.code != Code::InvalidRequest =>
        {
            let mut response = refuse(error.into())?;
            let challenge = dpop::challenge(Some(error.code)).parse().map_err(Fault::internal)?;
            response.headers_mut().insert(header::WWW_AUTHENTICATE, challenge);
            response.set_status(StatusCode::UNAUTHORIZED);
            response
        }
        Err(failure) => refuse(failure)?,
    };
    cors::allow(&site, &request, None, response).await
}

fn ask_for_token() -> Response {
    Response::builder()
        .status(StatusCode::UNAUTHORIZED)
        .header(header::WWW_AUTHENTICATE, r#"Bearer realm="anteroom""#)
        .header(header::WWW_AUTHENTICATE, dpop::challenge(None))
        .finish()
}
