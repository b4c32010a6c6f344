//! `/account`: the name, the address, the language, and the user's data.

use askama::Template;

use super::Account;
use crate::http::pages::layout::frame::Frame;

#[derive(Template)]
#[template(path = "account/profile.html")]
pub(super) struct Profile<'a> {
    pub frame: Frame<'a>,
    pub account: Account,
}

impl Profile<'_> {
    /// The page itself may be in another, which the switcher or an app asked for.
    fn is_language_of_mail(&self, tag: &str) -> bool {
        let saved = self.frame.site.app.words_for(&self.account.owner.user);
        self.frame.typed_or("language", &saved.language.tag) == tag
    }
}
