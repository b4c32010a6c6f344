//! `/account/security`: the ways in, and the one thing most worth doing next.

use askama::Template;

use super::Account;
use crate::{
    crypto::passkey::is_synced,
    domain::account::{FEW_RECOVERY_CODES, Identity, Passkey, Refusal},
    http::{
        pages::{
            Page,
            account::{resume, resume::Action},
            layout::frame::{Frame, leading_away},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "account/security.html")]
struct Security<'a> {
    frame: Frame<'a>,
    account: Account,
}

enum NextStep {
    NewRecoveryCodes,
    FirstPasskey,
    Authenticator,
    SparePasskey,
    Nothing,
}

pub(super) fn render(
    page: &Page,
    frame: Frame,
    account: Account,
    refusal: Option<&Refusal>,
) -> Reply {
    let links_to_providers = !frame.providers.is_empty();
    let reply = page.render(&Security { frame, account }, refusal);
    if links_to_providers { leading_away(reply) } else { reply }
}

impl Security<'_> {
    fn next_step(&self) -> NextStep {
        let (factors, held) = (&self.account.owner.factors, &self.account.held);
        let offers_passkeys = self.frame.offers_passkeys();
        match held.passkeys.as_slice() {
            _ if factors.totp && held.recovery_codes_left <= FEW_RECOVERY_CODES => {
                NextStep::NewRecoveryCodes
            }
            [] if offers_passkeys => NextStep::FirstPasskey,
            _ if !factors.totp && (factors.password || !held.links.is_empty()) => {
                NextStep::Authenticator
            }
            [only] if offers_passkeys && !self.is_synced(only) => NextStep::SparePasskey,
            _ => NextStep::Nothing,
        }
    }

    fn codes_left(&self) -> usize {
        usize::try_from(self.account.held.recovery_codes_left).unwrap_or_default()
    }

    fn is_synced(&self, passkey: &Passkey) -> bool {
        is_synced(&passkey.credential)
    }

    fn links_to(&self, provider: &str) -> Vec<&Identity> {
        self.account.held.links.iter().filter(|link| link.provider == provider).collect()
    }

    /// The page that says what `action` does, and has its button.
    fn asking(&self, action: Action, id: &str) -> String {
        resume::path(action, id)
    }
}
