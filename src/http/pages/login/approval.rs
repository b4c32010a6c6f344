//! The approval page, and what is said when its request is over.

use askama::Template;

use crate::{
    domain::{
        account::{Refusal, User},
        base::Fault,
        oauth::{approval::Factor, approval_details::Details},
        organization::Organization,
        sign_in::attempt::is_handle_of_approval,
    },
    flows::login::{Next, Question},
    http::{
        pages::{
            Page,
            layout::{
                conclusion::{AppLink, Conclusion},
                frame::Frame,
            },
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "login/approval.html")]
struct ApprovalPage<'a> {
    frame: Frame<'a>,
    user: &'a User,
    organization: Option<&'a Organization>,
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
        self.render(
            &ApprovalPage {
                frame,
                user: &subject.user,
                organization: question.organization.as_ref(),
                details,
                factor,
            },
            refusal,
        )
    }

    /// Going on as after a sign-in would look as if this press had approved or declined.
    pub fn closed_approval(&self, next: &Next) -> Option<Reply> {
        let (Next::Restart(client) | Next::AlreadySignedIn(client) | Next::Closed(Some(client))) =
            next
        else {
            return None;
        };
        let link = || AppLink { name: self.words.client_name(client), address: client.home() };
        let is_approval = self.attempt().is_some_and(is_handle_of_approval);
        is_approval.then(|| self.conclude(Conclusion::ApprovalClosed(link())))
    }
}
