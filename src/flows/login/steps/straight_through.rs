//! Most requests for a code come from a browser that is signed in and is asked nothing. Those that
//! arrive together share one transaction, with the locks and the checks that each would have alone.

use std::sync::Arc;

use super::{finish::Finished, situation::Situation};
use crate::{
    domain::{
        base::{Failure, Fault},
        client::Client,
        oauth::AuthorizationResponse,
        sign_in::next_step::Step,
    },
    flows::{
        App, Outcome, Visit,
        activity::sessions,
        login::{Next, TrackedAttempt},
    },
};

pub(in crate::flows) struct CodeRequest {
    visit: Visit,
    tracked: TrackedAttempt,
    client: Arc<Client>,
}

impl PartialEq for CodeRequest {
    fn eq(&self, other: &Self) -> bool {
        self.tracked.attempt.id == other.tracked.attempt.id
    }
}

/// For an attempt that has just begun. None if it has to go through `advance` after all.
pub(in crate::flows) async fn try_for_code(
    app: &App,
    visit: &Visit,
    tracked: &TrackedAttempt,
    client: Arc<Client>,
) -> Result<Option<AuthorizationResponse>, Fault> {
    // Spending a pushed request can mean a wait for another transaction.
    let is_pushed = tracked.attempt.request().is_some_and(|request| request.pushed.is_some());
    if visit.session.is_none() || is_pushed {
        return Ok(None);
    }
    let request = CodeRequest { visit: visit.clone(), tracked: tracked.clone(), client };
    let pass = |group| async move {
        match pass_together(app, group).await {
            Ok(passed) => Ok(passed),
            Err(Failure::Fault(outage @ Fault::Unavailable(_))) => Err(outage),
            // Perhaps the trouble is one caller's, such as a client that has just been deleted.
            Err(_) => Ok(Vec::new()),
        }
    };
    app.code_requests.get(Arc::new(request), pass).await
}

/// If the caller who runs this hangs up, another starts over. The first try's codes reach nobody.
async fn pass_together(
    app: &App,
    group: Vec<Arc<CodeRequest>>,
) -> Outcome<Vec<(Arc<CodeRequest>, AuthorizationResponse)>> {
    let tx = app.store.begin().await?;
    let visits = Vec::from_iter(group.iter().map(|request| &request.visit));
    let sessions = sessions::lock_free(app, &tx, &visits).await?;
    let (mut finished, mut passed) = (Finished::default(), Vec::new());
    for (request, own) in group.iter().zip(sessions) {
        let Some(own) = own else { continue };
        let situation = Situation {
            app,
            visit: &request.visit,
            tx: &tx,
            tracked: request.tracked.clone(),
            client: Some(Client::clone(&request.client)),
            session: Some(own.session.clone()),
            subject: Some(own.into()),
            evidence: None,
        };
        if situation.next_step().await? == Step::Finish
            && let Next::Return(response) = situation.finish(&mut finished).await?
        {
            passed.push((request.clone(), response));
        }
    }
    if !passed.is_empty() {
        finished.save(&tx).await?;
        tx.commit().await?;
    }
    Ok(passed)
}
