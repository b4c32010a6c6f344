//! The metadata (OpenID Connect Discovery, RFC 8414) and the key set. They list just what works.

use std::sync::Arc;

use poem::{
    Request, Response,
    http::{HeaderValue, StatusCode, header},
};
use serde_json::{Value, json};
use strum::VariantArray;

use super::cors;
use crate::{
    crypto::client_keys,
    domain::{
        client::{scope, signing_key::Algorithm},
        oauth::{approval_details::Details, claims::PROFILE_CLAIMS},
        organization::Founders,
        sign_in::admission::SignUp,
    },
    flows::{App, oidc::grants::token::GRANT_TYPES},
    http::{
        Site,
        reply::{Reply, json},
    },
};

pub async fn metadata(site: Arc<Site>, _: Request) -> Reply {
    Ok(public(&document(&site.app)))
}

/// Where a password manager sends someone to add a passkey, or to manage theirs.
pub async fn passkey_endpoints(site: Arc<Site>, _: Request) -> Reply {
    let issuer = &site.app.settings.issuer;
    Ok(public(&json!({
        "enroll": issuer.at("/account/continue?to=passkeys"),
        "manage": issuer.at("/account/security"),
    })))
}

pub async fn jwks(site: Arc<Site>, _: Request) -> Reply {
    Ok(public(&site.app.keys().await?.jwks()))
}

fn public(document: &Value) -> Response {
    let mut response = json(StatusCode::OK, document);
    response
        .headers_mut()
        .insert(header::CACHE_CONTROL, HeaderValue::from_static("public, max-age=300"));
    cors::for_all(response)
}

fn document(app: &App) -> Value {
    let issuer = &app.settings.issuer;
    let confidential = ["client_secret_basic", "client_secret_post", "private_key_jwt"];
    let any_client = [&confidential[..], &["none"]].concat();
    let always = ["iss", "sub", "aud", "exp", "iat", "auth_time", "nonce", "sid", "acr", "amr"];
    let mut claims = [&always[..], &PROFILE_CLAIMS.map(|(name, _)| name), &["metadata"]].concat();
    let mut scopes = scope::STANDARD.to_vec();
    if app.settings.founders != Founders::Nobody {
        scopes.push(scope::ORGANIZATION);
        claims.extend(["org_id", "org_slug", "org_roles", "org_permissions"]);
    }
    let mut levels = vec!["pwd", "mfa"];
    levels.extend(app.passkeys.is_some().then_some("phr"));
    let mut prompts = vec!["none", "login", "consent", "select_account"];
    prompts.extend((app.settings.sign_up != SignUp::Closed).then_some("create"));
    let mut document = json!({
        "issuer": issuer.as_str(),
        "authorization_endpoint": issuer.at("/oauth/authorize"),
        "token_endpoint": issuer.at("/oauth/token"),
        "userinfo_endpoint": issuer.at("/oauth/userinfo"),
        "jwks_uri": issuer.at("/oauth/jwks"),
        "introspection_endpoint": issuer.at("/oauth/introspect"),
        "revocation_endpoint": issuer.at("/oauth/revoke"),
        "end_session_endpoint": issuer.at("/oauth/logout"),
        "pushed_authorization_request_endpoint": issuer.at("/oauth/par"),
        "device_authorization_endpoint": issuer.at("/oauth/device"),
        "scopes_supported": scopes,
        "claims_supported": claims,
        "ui_locales_supported": Vec::from_iter(app.settings.languages.iter().map(|it| &it.tag)),
        "response_types_supported": ["code"],
        "response_modes_supported": ["query", "form_post"],
        "grant_types_supported": GRANT_TYPES,
        "subject_types_supported": ["public"],
        "acr_values_supported": levels,
        "prompt_values_supported": prompts,
        "code_challenge_methods_supported": ["S256"],
        "id_token_signing_alg_values_supported": Algorithm::VARIANTS,
        "token_endpoint_auth_methods_supported": any_client,
        "token_endpoint_auth_signing_alg_values_supported": client_keys::ALGORITHMS,
        "revocation_endpoint_auth_methods_supported": any_client,
        "revocation_endpoint_auth_signing_alg_values_supported": client_keys::ALGORITHMS,
        "introspection_endpoint_auth_methods_supported": confidential,
        "introspection_endpoint_auth_signing_alg_values_supported": client_keys::ALGORITHMS,
        "authorization_details_types_supported": [Details::TYPE],
        "approval_spending_endpoint": issuer.at("/oauth/spend-approval"),
        "dpop_signing_alg_values_supported": client_keys::ALGORITHMS,
        "authorization_response_iss_parameter_supported": true,
        "claims_parameter_supported": true,
        "request_parameter_supported": false,
        "request_uri_parameter_supported": false,
        "require_pushed_authorization_requests": false,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
    });
    if app.settings.dynamic_clients {
        document["registration_endpoint"] = json!(issuer.at("/oauth/register"));
        document["client_id_metadata_document_supported"] = json!(true);
    }
    document
}
