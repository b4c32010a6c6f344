//! The approval page, and what is said when its request is over.

use askama::Template;

use super::{Page, frame::Frame};
use crate::{
    domain::{
        approval::Factor, approval_details::Details, attempt::is_handle_of_approval,
        client::Client, failure::Fault, refusal::Refusal, user::User,
    },
    flows::login::{Next, Question},
    http::reply::Reply,
};

#[derive(Template)]
#[template(path = "login/approval.html")]
struct ApprovalPage<'a> {
    frame: Frame<'a>,
    user: &'a User,
    details: &'a Details,
    factor: Factor,
}

impl Page {
    pub fn ask_to_approve(
        &self,
        frame: Frame,
        question: &Question,
        factor: Factor,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let (Some(subject), Some(details)) = (&question.subject, question.attempt.to_approve())
        else {
            return Err(Fault::internal("an approval needs a user and details").into());
        };
        self.render(&ApprovalPage { frame, user: &subject.user, details, factor }, refusal)
    }

    /// Going on as after a sign-in would look as if this press had approved or declined.
    pub fn closed_approval(&self, next: &Next) -> Option<Reply> {
        let (Next::Restart(client) | Next::AlreadySignedIn(client)) = next else { return None };
        self.attempt().is_some_and(is_handle_of_approval).then(|| self.say_closed(client))
    }

    fn say_closed(&self, client: &Client) -> Reply {
        let (name, home) = (client.name(), client.home());
        let text = format!(
            "It has been answered already, or has expired. Nothing was changed just now. Look in \
             {name} before you try again."
        );
        let label = format!("Go to {name}");
        let onward = home.as_deref().map_or(("Go to your account", "/account"), |to| (&label, to));
        self.message("This request is closed", &text, onward)
    }
}
