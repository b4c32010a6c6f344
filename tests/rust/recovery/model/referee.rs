//! Plays the moves, and judges each by what the players hold. It uses none of the server's rules.

use super::{
    moves::{Deed, Loot, Move},
    player::{Player, heading},
    table::{Account, Table},
};
use crate::support::*;

pub type Ruling = Result<(), String>;

macro_rules! require {
    ($condition:expr, $($broken:tt)*) => {
        if !$condition {
            return Err(format!($($broken)*));
        }
    };
}
pub(super) use require;

pub struct Game<'a> {
    pub table: &'a Table,
    pub user: String,
    pub account: Account,
    pub owner: Player<'a>,
    pub intruder: Player<'a>,
    pub intrusion: Intrusion,
    /// How much of the mail had come by the last look.
    told_up_to: usize,
}

/// What has happened since the last recovery.
#[derive(Default)]
pub struct Intrusion {
    /// The time of the first theft.
    pub since: Option<String>,
    pub had_full_proof: bool,
    pub has_code: bool,
    pub has_fresh_cookies: bool,
    pub longest_lock: u64,
}

pub async fn play(table: &Table, moves: &[Move]) -> Ruling {
    table.deliver_mail().await;
    table.mails.borrow_mut().clear();
    let email = format!("{}@example.com", random_name());
    let user = table.world.add_user(&email).await;
    let account = table.account(&user).await.unwrap();
    let (mut owner, intruder) =
        (Player::new(table, account.clone()), Player::new(table, account.clone()));
    (owner.mailboxes, owner.passwords) = (vec![email], vec![PASSWORD.to_owned()]);
    let mut game = Game {
        table,
        user,
        account,
        owner,
        intruder,
        intrusion: Intrusion::default(),
        told_up_to: 0,
    };
    for (turn, next) in moves.iter().enumerate() {
        game.make(*next).await.map_err(|broken| format!("at move {turn}, {next:?}: {broken}"))?;
        if *next == Move::Intruder(Deed::DeleteAccount) && table.account(&game.user).await.is_none()
        {
            break;
        }
    }
    Ok(())
}

pub fn wait_for(loss: &str) -> u64 {
    if loss == "mailbox" { 7 * DAY } else { 3 * DAY }
}

impl Game<'_> {
    async fn make(&mut self, next: Move) -> Ruling {
        match next {
            Move::FavourProvider(kind) => {
                (self.owner.first_provider, self.intruder.first_provider) = (kind, kind);
                Ok(())
            }
            Move::Owner(deed) => self.owners_turn(deed).await.map(drop),
            Move::Intruder(deed) => self.intruders_turn(deed).await,
            Move::Steal(loot) => self.steal(loot).await,
            Move::PassDays(days) => self.pass(days * DAY).await,
            Move::MarkUnverified => {
                self.table
                    .world
                    .admin(
                        &format!("PATCH /users/{}", self.user),
                        json!({ "email_verified": false }),
                    )
                    .await
                    .ok();
                self.look().await.map(drop)
            }
            Move::SupportStartsRecovery(loss) => {
                let start = format!("POST /users/{}/recovery-requests/{loss}", self.user);
                let status = self.table.world.admin(&start, Value::Null).await.status;
                require!([201, 409].contains(&status), "starting a recovery answered {status}");
                let mut before = self.look().await?;
                before.requests.clone_from(&self.account.requests);
                require!(before == self.account, "starting a recovery changed the account at once");
                Ok(())
            }
            Move::Recover { reports_first } => self.recover(reports_first).await,
            Move::Lose(thing) => self.lose(thing).await,
        }
    }

    /// Brings everyone up to date, and returns the account as it was before.
    pub async fn look(&mut self) -> Result<Account, String> {
        self.table.deliver_mail().await;
        let Some(now) = self.table.account(&self.user).await else {
            require!(self.intrusion.had_full_proof, "the account was deleted without full proof");
            return Ok(self.account.clone());
        };
        let before = std::mem::replace(&mut self.account, now);
        for (loss, due) in self.account.requests.iter().filter(|one| !before.requests.contains(one))
        {
            let mails = self.table.mails.borrow();
            let tells =
                |mail: &Mail| mail.to == self.account.email && mail.subject.ends_with("is waiting");
            require!(
                mails[self.told_up_to..].iter().any(tells),
                "nobody was told of the {loss} request"
            );
            let left = due.saturating_sub(self.table.world.now());
            require!(left + 10 * MINUTE > wait_for(loss), "the {loss} request waits only {left} s");
        }
        self.told_up_to = self.table.mails.borrow().len();
        for player in [&mut self.owner, &mut self.intruder] {
            (player.account, player.new_mail) = (self.account.clone(), self.told_up_to);
            player.read_mail();
        }
        Ok(before)
    }

    pub async fn owners_turn(&mut self, deed: Deed) -> Result<bool, String> {
        let worked = self.owner.try_to(deed).await;
        let before = self.look().await?;
        let first = |ids: &[String]| ids.first().cloned();
        match deed {
            _ if !worked => {}
            Deed::ChangePassword
            | Deed::RemovePassword
            | Deed::Reset
            | Deed::ReportIntrusion
            | Deed::LogOutEverywhere => {
                self.require_signed_out().await?;
                self.require_tokens_ended(|_| true).await?;
            }
            Deed::TurnOnAuthenticator => {
                self.require_signed_out().await?;
                self.require_tokens_ended(Option::is_some).await?;
            }
            Deed::RemovePasskey => {
                self.require_tokens_ended(|by| *by == first(&before.passkeys)).await?
            }
            Deed::Unlink => self.require_tokens_ended(|by| *by == first(&before.upstream)).await?,
            _ => {}
        }
        Ok(worked)
    }

    async fn intruders_turn(&mut self, deed: Deed) -> Ruling {
        let Self { account, intruder, intrusion, .. } = self;
        let has_mailbox = intruder.mailboxes.contains(&account.email);
        let has_code = !account.totp || intrusion.has_code;
        let has_first_factor = !intruder.passwords.is_empty()
            || intruder.working_link().is_some()
            || intrusion.has_fresh_cookies;
        // The mailbox yields a sign-in, by a reset.
        intrusion.had_full_proof |= match account.has("passkeys") {
            true => intruder.working_passkey().is_some(),
            false => has_mailbox && has_code,
        };
        if deed == Deed::GuessCodes {
            intrusion.longest_lock = DAY;
        }
        let may_take_back_passkeys =
            has_mailbox && intruder.chosen_link(deed).is_some_and(announces_first_passkey);

        let worked = self.intruder.try_to(deed).await;
        let mut before = self.look().await?;
        if self.intrusion.had_full_proof {
            return Ok(());
        }
        let gains = [
            Deed::Approve,
            Deed::MakeApiKey,
            Deed::ReplaceRecoveryCodes,
            Deed::TurnOnAuthenticator,
            Deed::RemovePassword,
        ];
        require!(!(worked && gains.contains(&deed)), "it worked without full proof");
        for (loss, _) in self.account.requests.iter().filter(|one| !before.requests.contains(one)) {
            let is_entitled = match loss.as_str() {
                "mailbox" => has_first_factor && has_code && !before.has("passkeys"),
                "passkeys" => has_mailbox && has_code,
                _ => has_first_factor && has_mailbox,
            };
            require!(is_entitled, "a {loss} request was made without its proof");
        }
        if may_take_back_passkeys && worked {
            before.passkeys.clear();
        }
        before.requests.clone_from(&self.account.requests);
        require!(
            before == self.account,
            "without full proof, {before:?} became {:?}",
            self.account
        );
        Ok(())
    }

    /// Time does just what the requests that fall due have said.
    pub async fn pass(&mut self, seconds: u64) -> Ruling {
        self.table.world.pass(seconds).await;
        let mut expected = self.look().await?;
        for (loss, due) in std::mem::replace(&mut expected.requests, self.account.requests.clone())
        {
            let still_waits = self.account.requests.contains(&(loss.clone(), due));
            if due > self.table.world.now() {
                continue;
            }
            require!(!still_waits, "the {loss} request is overdue");
            // One that falls due cancels those that rested on what it removed.
            match loss.as_str() {
                "mailbox" => expected.email.clone_from(&self.account.email),
                "passkeys" if !self.account.has("passkeys") => expected.passkeys.clear(),
                "authenticator" => expected.totp &= self.account.totp,
                _ => {}
            }
        }
        require!(expected == self.account, "by waiting, {expected:?} became {:?}", self.account);
        Ok(())
    }

    async fn steal(&mut self, loot: Loot) -> Ruling {
        self.table.world.wait(1);
        self.intrusion.since.get_or_insert_with(|| self.table.world.time());
        match loot {
            Loot::Password => self.intruder.passwords.extend(self.owner.passwords.last().cloned()),
            Loot::Mailbox => self.intruder.mailboxes.push(self.account.email.clone()),
            Loot::PastMailbox => {
                let left = self.account.email.clone();
                if self.owners_turn(Deed::MoveAddress).await? {
                    self.intruder.mailboxes.push(left);
                }
            }
            Loot::Cookies | Loot::FreshCookies => {
                self.owners_turn(Deed::TakeTokens).await?;
                // A copy that is taken within five minutes of full proof has full proof.
                self.pass(6 * MINUTE).await?;
                if loot == Loot::FreshCookies
                    && let Some(password) = self.owner.passwords.last().cloned()
                {
                    let page = self.owner.by_password("", &password).await;
                    if page.status < 400 && heading(&page) != "Check your email" {
                        self.owner.answer(page).await;
                    }
                    (self.intrusion.has_fresh_cookies, self.intrusion.has_code) = (true, true);
                }
                self.intruder.switch_to(self.owner.browser.stolen());
            }
            Loot::Code => {
                self.intrusion.has_code |= !self.owner.recovery_codes.is_empty();
                self.intruder.recovery_codes.extend(self.owner.recovery_codes.pop());
            }
            Loot::Provider => self.intruder.upstream.extend(self.owner.working_link().cloned()),
            Loot::Passkey => {
                self.intruder.passkeys.extend(self.owner.working_passkey().map(Passkey::copy))
            }
        }
        self.look().await.map(drop)
    }
}

/// For seven days its link removes the passkeys, whoever holds it.
pub fn announces_first_passkey(mail: &Mail) -> bool {
    mail.text.contains("From now on, changes to how you sign in need a passkey")
}
