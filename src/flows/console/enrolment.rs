//! Making a factor open the console, with the secret that an admin passed on. The account alone
//! is not enough, since a mailbox can give someone that.

use crate::{
    crypto::bearer::EnrolmentSecret,
    domain::{base::Fault, history::EventKind},
    flows::{
        App, Visit,
        activity::{history, sessions},
        admin::authority,
    },
};

#[derive(PartialEq, Eq)]
pub enum Enrolment {
    Done,
    WrongSecret,
    /// No operator has just shown a factor that needs it. The secret stays good.
    NothingToEnrol,
}

pub async fn enrol(app: &App, visit: &Visit, secret: &str) -> Result<Enrolment, Fault> {
    let (tx, now) = (app.store.begin().await?, visit.caller.now);
    let Some(own) = sessions::lock_current(app, &tx, visit).await? else {
        return Ok(Enrolment::NothingToEnrol);
    };
    let id = &own.user.id;
    let Some(operator) = tx.operator(id).await? else { return Ok(Enrolment::NothingToEnrol) };
    let proof = authority::proof_of(app, &tx, &operator, &own.session, own.factors).await?;
    let Some(factor) = proof.to_enrol(now) else { return Ok(Enrolment::NothingToEnrol) };
    let Some(secret) = EnrolmentSecret::parse(secret) else { return Ok(Enrolment::WrongSecret) };
    if !tx.spend_enrolment(id, secret.digest(), now).await? {
        return Ok(Enrolment::WrongSecret);
    }
    tx.set_opens_console(id, factor, true).await?;
    history::record(app, &tx, visit.caller.event(EventKind::OperatorEnrolled).user(id)).await?;
    tx.commit().await?;
    Ok(Enrolment::Done)
}
