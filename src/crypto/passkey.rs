//! The two WebAuthn ceremonies, for discoverable credentials with user verification.

use serde_json::{Value, json};
use webauthn_rs::prelude::{
    Credential, DiscoverableAuthentication, DiscoverableKey, Passkey as Verifier,
    PasskeyRegistration, PublicKeyCredential, RegisterPublicKeyCredential, Uuid, Webauthn,
    WebauthnBuilder,
};

use super::{base64url, from_base64url, sha256};
use crate::domain::{
    account::{Passkey, User},
    base::{Fault, Issuer, UserId},
};

pub type RegistrationState = PasskeyRegistration;
pub type SignInState = DiscoverableAuthentication;

/// The flags follow the 32-byte hash of the relying party's id (WebAuthn §6.1).
const FLAGS_AT: usize = 32;
const BACKUP_ELIGIBLE: u8 = 1 << 3;
/// The counter, which follows the flags, of an authenticator that keeps none.
const NO_COUNT: [u8; 4] = [0; 4];
/// WebAuthn §7.1 caps the id, and so does an index entry.
const MAX_ID_BYTES: usize = 1023;

/// The id of a stored credential, if that can be read.
pub fn id_of(credential: &str) -> Option<String> {
    let verifier: Verifier = serde_json::from_str(credential).ok()?;
    (verifier.cred_id().len() <= MAX_ID_BYTES).then(|| base64url(verifier.cred_id()))
}

/// Whether the passkey said, when it was last used, that it has a copy beyond its device.
pub fn is_synced(credential: &str) -> bool {
    serde_json::from_str::<Value>(credential)
        .is_ok_and(|stored| stored["cred"]["backup_state"] == true)
}

/// The id that a browser's answer names, whether or not the answer is good.
pub fn id_in_answer(answer: &str) -> Option<String> {
    let id = from_base64url(serde_json::from_str::<Value>(answer).ok()?["rawId"].as_str()?)?;
    (id.len() <= MAX_ID_BYTES).then(|| base64url(&id))
}

/// What a passkey knows its user by, in base64url.
pub fn handle_of(user: &UserId) -> String {
    base64url(user_handle(user).as_bytes())
}

pub struct Passkeys(Webauthn);

/// A browser's answer to a sign-in challenge, not yet checked.
pub struct Assertion(pub(super) PublicKeyCredential);

impl Assertion {
    pub fn parse(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().map(Self)
    }

    pub fn credential_id(&self) -> String {
        base64url(self.0.get_credential_id())
    }
}

/// Imported ids are not UUIDs, and the handle must say nothing about the user.
fn user_handle(user: &UserId) -> Uuid {
    let mut bytes = [0; 16];
    bytes.copy_from_slice(&sha256(format!("passkey handle:{user}")).0[..16]);
    Uuid::from_bytes(bytes)
}

impl Passkeys {
    /// None if the issuer's host is an IP address, which WebAuthn does not allow.
    pub fn new(issuer: &Issuer, service: &str) -> Option<Self> {
        let builder = WebauthnBuilder::new(issuer.url().domain()?, issuer.url()).ok()?;
        builder.rp_name(service).build().ok().map(Self)
    }

    pub fn start_registration(
        &self,
        user: &User,
        existing: &[Passkey],
    ) -> Result<(Value, RegistrationState), Fault> {
        let exclude = existing.iter().filter_map(|key| from_base64url(&key.id));
        let (challenge, state) = self
            .0
            .start_passkey_registration(
                user_handle(&user.id),
                user.email.as_str(),
                user.name.as_str(),
                Some(exclude.collect()),
            )
            .map_err(Fault::internal)?;
        let mut options = json!(challenge.public_key);
        // The library does not ask for a discoverable credential by itself.
        options["authenticatorSelection"]["residentKey"] = json!("required");
        options["authenticatorSelection"]["requireResidentKey"] = json!(true);
        Ok((options, state))
    }

    /// The credential's id and what to store of it.
    pub fn finish_registration(
        &self,
        answer: &str,
        state: &RegistrationState,
    ) -> Option<(String, String)> {
        let answer: RegisterPublicKeyCredential = serde_json::from_str(answer).ok()?;
        let verifier = self.0.finish_passkey_registration(&answer, state).ok()?;
        let id = verifier.cred_id();
        (id.len() <= MAX_ID_BYTES)
            .then_some((base64url(id), serde_json::to_string(&verifier).ok()?))
    }

    pub fn start_sign_in(&self) -> Result<(Value, SignInState), Fault> {
        let (challenge, state) =
            self.0.start_discoverable_authentication().map_err(Fault::internal)?;
        Ok((json!(challenge.public_key), state))
    }

    /// The credential to store from now on, if the assertion is good.
    pub fn finish_sign_in(
        &self,
        assertion: &Assertion,
        state: SignInState,
        passkey: &Passkey,
    ) -> Option<String> {
        let (handle, _) = self.0.identify_discoverable_authentication(&assertion.0).ok()?;
        self.verify(assertion, state, passkey).filter(|_| handle == user_handle(&passkey.user_id))
    }

    /// For a user who is known already, and whose passkey need not name them.
    pub fn verify(
        &self,
        Assertion(answer): &Assertion,
        state: SignInState,
        passkey: &Passkey,
    ) -> Option<String> {
        let stored: Verifier = serde_json::from_str(&passkey.credential).ok()?;
        let mut credential = Credential::from(stored);
        let (could_sync, highest_count) = (credential.backup_eligible, credential.counter);
        let (flags, rest) = answer.response.authenticator_data.get(FLAGS_AT..)?.split_first()?;
        // The library refuses a change of this flag, but password managers do change it. The
        // signature covers the flags, so the assertion's own is as good as the stored one.
        credential.backup_eligible = flags & BACKUP_ELIGIBLE != 0;
        // Some managers never count. Copies of a synced passkey are no sign of theft, but a passkey
        // cannot excuse itself by saying only now that it syncs.
        if could_sync && rest.starts_with(&NO_COUNT) {
            credential.counter = 0;
        }
        let mut verifier = Verifier::from(credential);
        let key = DiscoverableKey::from(&verifier);
        let result = self.0.finish_discoverable_authentication_v2(answer, state, &key).ok()?;
        verifier.update_credential(&result);
        let mut credential = Credential::from(verifier);
        credential.backup_eligible |= could_sync;
        credential.counter = credential.counter.max(highest_count);
        serde_json::to_string(&Verifier::from(credential)).ok()
    }
}
