//! Bearer secrets: 32 random bytes behind a prefix that names their kind.

use std::{fmt, marker::PhantomData};

use secrecy::{ExposeSecret, SecretString};

use super::{base64url, from_base64url, random, sha256};
use crate::domain::base::Digest;

pub trait BearerKind {
    const PREFIX: &'static str;
}

macro_rules! kinds {
    ($($alias:ident = $marker:ident $prefix:literal,)*) => {$(
        #[derive(Clone)]
        pub enum $marker {}
        impl BearerKind for $marker {
            const PREFIX: &'static str = $prefix;
        }
        pub type $alias = Bearer<$marker>;
    )*};
}

kinds! {
    AdminSecret = Admin "ar_admin_",
    ApiKeySecret = ApiKey "ar_key_",
    AuthorizationCode = Code "ar_code_",
    BrowserCookie = Browser "ar_browser_",
    ChallengeToken = Challenge "ar_challenge_",
    ClientSecret = Client "ar_secret_",
    DeviceCode = Device "ar_device_",
    EnrolmentSecret = Enrolment "ar_enrol_",
    InvitationToken = Invitation "ar_invite_",
    LinkToken = Link "ar_link_",
    SessionCookie = Session "ar_session_",
}

/// There is no equality: secrets are compared by digest.
#[derive(Clone)]
pub struct Bearer<K>(SecretString, PhantomData<K>);

impl<K: BearerKind> Bearer<K> {
    pub fn generate() -> Self {
        Self(format!("{}{}", K::PREFIX, base64url(random::<32>())).into(), PhantomData)
    }

    /// None for anything that is not a secret of this kind.
    pub fn parse(text: &str) -> Option<Self> {
        let bytes = from_base64url(text.strip_prefix(K::PREFIX)?)?;
        (bytes.len() == 32).then(|| Self(text.into(), PhantomData))
    }

    pub fn expose(&self) -> &str {
        self.0.expose_secret()
    }

    pub fn digest(&self) -> Digest {
        sha256(self.expose())
    }
}

impl<K: BearerKind> fmt::Debug for Bearer<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}redacted", K::PREFIX)
    }
}
