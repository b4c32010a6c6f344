//! The buttons on a user's page that act at once.

use std::sync::Arc;

use crate::{
    domain::{account::recovery::Loss, base::SessionId},
    flows::admin::users::{
        invitations::{self, Invitation},
        quick_actions::QuickAction,
        user_access,
    },
    http::pages::console::{
        Answer, Console,
        request::{Halt, invalid},
    },
};

pub async fn quick(console: Arc<Console>, quick: &QuickAction) -> Answer {
    let user = console.target().await?;
    (quick.run)(console.app(), &console.caller, &user.id).await?;
    console.done("/user", user.id, quick.command)
}

pub async fn invite_again(console: Arc<Console>) -> Answer {
    let user = console.target().await?;
    let invitation = Invitation { email: user.email.to_string(), ..Invitation::default() };
    invitations::invite(console.app(), &console.caller, invitation).await?;
    console.done("/user", user.id, "mailed")
}

pub async fn end_session(console: Arc<Console>) -> Answer {
    let (user, session) = (console.target().await?, SessionId(console.param("part").to_owned()));
    user_access::end_session(console.app(), &console.caller, &user.id, &session).await?;
    console.done("/user", user.id, "ended")
}

pub async fn revoke_consent(console: Arc<Console>) -> Answer {
    let user = console.target().await?;
    user_access::revoke_consent(console.app(), &console.caller, &user.id, console.param("part"))
        .await?;
    console.done("/user", user.id, "removed")
}

pub fn loss(console: &Console) -> Result<Loss, Halt> {
    console.param("part").parse().map_err(|_| invalid("say what was lost"))
}

pub async fn cancel_recovery(console: Arc<Console>) -> Answer {
    let user = console.target().await?;
    user_access::cancel_recovery(console.app(), &console.caller, &user.id, Some(loss(&console)?))
        .await?;
    console.done("/user", user.id, "cancelled")
}
