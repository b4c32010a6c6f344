//! What an account page says was just done. It goes by a code, so that no link can put words there.

use crate::http::pages::Page;

pub fn on(page: &Page) -> Option<String> {
    let code = page.params.text("done");
    let notice = match (code, page.provider_notice(code)) {
        (_, Some((name, "linked"))) => page.say("done-linked").with("provider", name),
        (_, Some((name, "unlinked"))) => page.say("done-unlinked").with("provider", name),
        ("renamed", _) => page.say("done-renamed"),
        ("address-kept", _) => page.say("done-address-kept"),
        ("language-saved", _) => page.say("done-language-saved"),
        ("password-changed", _) => page.say("done-password-changed"),
        ("password-removed", _) => page.say("done-password-removed"),
        ("session-ended", _) => page.say("done-session-ended"),
        ("consent-revoked", _) => page.say("done-consent-revoked"),
        ("passkey-added", _) => page.say("done-passkey-added"),
        ("passkey-renamed", _) => page.say("done-passkey-renamed"),
        ("passkey-removed", _) => page.say("done-passkey-removed"),
        ("authenticator-off", _) => page.say("done-authenticator-off"),
        ("key-revoked", _) => page.say("done-key-revoked"),
        ("left", _) => page.say("org-done-left"),
        ("organization-deleted", _) => page.say("event-organization-deleted"),
        ("declined", _) => page.say("org-done-declined"),
        ("asked", _) => page.say("org-has-asked"),
        _ => return None,
    };
    Some(notice.into())
}
