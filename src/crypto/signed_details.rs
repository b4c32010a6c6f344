//! A passkey ceremony whose challenge comes of an approval's details, and what to keep of it.

use serde_cbor_2::Value as Cbor;
use serde_json::{Value, json};
use webauthn_rs::prelude::{COSEKeyType, Credential, Passkey as Verifier};

use super::{
    base64url,
    passkey::{Assertion, Passkeys, SignInState},
    sha256,
};
use crate::domain::{
    account::Passkey,
    base::{Fault, Issuer},
    oauth::{approval::SignedDetails, approval_details::Details},
};

pub type Nonce = [u8; 32];

/// Of the client's and the authenticator's data together. The user chooses them, and we keep them.
const MAX_SIGNED_BYTES: usize = 2048;

/// The browser is offered only the passkeys in `own`.
pub fn start(
    passkeys: &Passkeys,
    nonce: &Nonce,
    details: &Details,
    own: &[Passkey],
) -> Result<(Value, SignInState), Fault> {
    let challenge = json!(base64url(sha256([*nonce, sha256(details.text()).0].concat()).0));
    let (mut options, state) = passkeys.start_sign_in()?;
    // The library draws its own challenge, and takes another only through its stored form.
    let mut state = json!(state);
    state["ast"]["challenge"] = challenge.clone();
    options["challenge"] = challenge;
    options["allowCredentials"] =
        own.iter().map(|key| json!({ "type": "public-key", "id": key.id })).collect();
    Ok((options, serde_json::from_value(state).map_err(Fault::internal)?))
}

/// For an assertion that has been verified.
pub fn keep(
    Assertion(answer): &Assertion,
    (nonce, details): (&Nonce, &Details),
    passkey: &Passkey,
    issuer: &Issuer,
) -> Option<SignedDetails> {
    let response = &answer.response;
    if response.client_data_json.len() + response.authenticator_data.len() > MAX_SIGNED_BYTES {
        return None;
    }
    Some(SignedDetails {
        details_text: details.text(),
        nonce: base64url(nonce),
        origin: issuer.url().origin().ascii_serialization(),
        rp_id: issuer.url().domain()?.to_owned(),
        credential_id: passkey.id.clone(),
        public_key: base64url(cose_key(passkey)?),
        authenticator_data: base64url(&response.authenticator_data),
        client_data_json: base64url(&response.client_data_json),
        signature: base64url(&response.signature),
    })
}

/// RFC 9053 §7 and RFC 8230 §4: the form that WebAuthn libraries take.
fn cose_key(passkey: &Passkey) -> Option<Vec<u8>> {
    let stored = Credential::from(serde_json::from_str::<Verifier>(&passkey.credential).ok()?).cred;
    let number = Cbor::Integer;
    let (kind, parts) = match stored.key {
        COSEKeyType::EC_OKP(key) => (1, vec![number(key.curve as i128), Cbor::Bytes(key.x)]),
        COSEKeyType::EC_EC2(key) => {
            (2, vec![number(key.curve as i128), Cbor::Bytes(key.x), Cbor::Bytes(key.y)])
        }
        COSEKeyType::RSA(key) => (3, vec![Cbor::Bytes(key.n), Cbor::Bytes(key.e.into())]),
    };
    let head = [(1, number(kind)), (3, number(stored.type_ as i128))];
    let members = head.into_iter().chain([-1, -2, -3].into_iter().zip(parts));
    serde_cbor_2::to_vec(&Cbor::Map(members.map(|(label, value)| (number(label), value)).collect()))
        .ok()
}
