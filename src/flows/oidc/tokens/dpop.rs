//! DPoP proofs (RFC 9449): reading one, and taking it only once.

use crate::{
    crypto::{base64url, client_keys, jwt::Unverified, sha256},
    domain::{
        base::{ClientId, Code, Digest, OAuthError, Thumbprint, Timestamp},
        client::Client,
        oauth::dpop::{Confirmation, KeyBinding, ProofClaims, Target},
    },
    flows::{App, oidc::Answer},
    store::Tx,
};

const MAX_BYTES: usize = 8192;

pub const NEEDS_PROOF: OAuthError = OAuthError {
    code: Code::InvalidToken,
    description: "the access token is bound to a key, so send it as DPoP with a proof",
};

/// What came with a request, not yet looked at.
#[derive(Clone, Copy)]
pub struct Presented<'a> {
    pub proof: &'a str,
    pub target: Target<'a>,
}

/// A proof that is genuine and fits its request. It may be a replay until `spend` has passed.
pub(in crate::flows::oidc) struct Proof {
    pub key: Thumbprint,
    name: Digest,
    until: Timestamp,
}

impl Presented<'_> {
    pub(in crate::flows::oidc) fn read(
        self,
        client: &Client,
        token: Option<&str>,
        now: Timestamp,
    ) -> Result<Proof, OAuthError> {
        let malformed = Code::InvalidDpopProof.because(
            "the DPoP proof must be one JWT of up to 8 KB, with the typ dpop+jwt and jti, htm, htu \
             and iat",
        );
        let jwt =
            Some(self.proof).filter(|text| text.len() <= MAX_BYTES).and_then(Unverified::parse);
        let jwt =
            jwt.filter(|jwt| jwt.header.typ.as_deref() == Some("dpop+jwt")).ok_or(malformed)?;
        let claims: ProofClaims = jwt.unverified_claims().ok_or(malformed)?;
        claims.check(self.target, token.map(|token| base64url(sha256(token).0)).as_deref(), now)?;
        let key = client_keys::verify_by_own_key(&jwt).ok_or(Code::InvalidDpopProof.because(
            "the DPoP proof must be signed with ES256, PS256 or RS256 by the public key in its jwk",
        ))?;
        if !client.may_sign_with(&jwt.header.alg) {
            return Err(
                Code::InvalidDpopProof.because("this client may not sign a proof with RS256")
            );
        }
        let name = sha256(format!("dpop proof {key} {}", claims.jti));
        Ok(Proof { key, name, until: claims.remembered_until() })
    }
}

impl Proof {
    /// A confidential client's refresh token is bound by its authentication instead (§5).
    pub fn binding_for(&self, client: &Client, is_late: bool) -> Option<KeyBinding> {
        client.settings.public.then(|| KeyBinding { key: self.key.clone(), is_late })
    }

    pub async fn spend_in(&self, tx: &Tx) -> Answer<()> {
        match tx.spend_token(self.name, self.until).await? {
            true => Ok(()),
            false => Err(Code::InvalidDpopProof.because("the DPoP proof has been used").into()),
        }
    }
}

/// Anyone can make a proof, so call this only for a caller who has shown something more.
pub(in crate::flows::oidc) async fn spend(app: &App, proof: Option<&Proof>) -> Answer<()> {
    let Some(proof) = proof else { return Ok(()) };
    Box::pin(async {
        let tx = app.store.begin().await?;
        proof.spend_in(&tx).await?;
        Ok(tx.commit().await?)
    })
    .await
}

/// §7.1 and §7.2: a bound token passes only with a proof by its key, and any other only without.
pub(in crate::flows::oidc) async fn check_sender(
    app: &App,
    (token, client, binding): (&str, &ClientId, Option<&Confirmation>),
    presented: Option<Presented<'_>>,
    now: Timestamp,
) -> Answer<()> {
    let problem = match (binding, presented) {
        (None, None) => return Ok(()),
        (None, Some(_)) => "the access token is not bound to a key, so send it as Bearer",
        (Some(_), None) => return Err(NEEDS_PROOF.into()),
        (Some(bound), Some(presented)) => {
            let client = app.client(client.clone()).await?;
            let client = client.ok_or(Code::InvalidToken.because("the client has been removed"))?;
            match presented.read(&client, Some(token), now)? {
                proof if proof.key == bound.jkt => return spend(app, Some(&proof)).await,
                _ => "the access token is bound to another key than the DPoP proof's",
            }
        }
    };
    Err(Code::InvalidToken.because(problem).into())
}
