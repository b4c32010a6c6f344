//! Plays the moves, and judges each by what the players hold. It uses none of the server's rules.

use super::{
    moves::{Deed, Loot, Move},
    player::{Player, heading},
    table::{Account, Table},
};
use crate::support::*;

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
    /// The end of the wait that follows a removal by the first passkey's mail.
    new_factors_approve_from: u64,
}

/// What has happened since the last recovery.
#[derive(Default)]
pub struct Intrusion {
    /// The time of the first theft.
    pub since: Option<String>,
    pub had_full_proof: bool,
    pub has_code: bool,
    pub has_fresh_cookies: bool,
    /// The owner's passkey or code, or one of their own from before the role.
    pub has_console_factor: bool,
    /// The code is the owner's, and not from an authenticator of their own.
    pub stole_code: bool,
    pub has_guessed_codes: bool,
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
        new_factors_approve_from: 0,
    };
    for (turn, next) in moves.iter().enumerate() {
        game.make(*next).await.map_err(|broken| format!("at move {turn}, {next:?}: {broken}"))?;
        if *next == Move::Intruder(Deed::DeleteAccount) && table.account(&game.user).await.is_none()
        {
            break;
        }
    }
    // There can be only so many.
    table.world.admin(&format!("DELETE /operators/{}", game.user), Value::Null).await;
    Ok(())
}

pub fn wait_for(loss: &str) -> u64 {
    if ["mailbox", "device"].contains(&loss) { 7 * DAY } else { 3 * DAY }
}

impl Game<'_> {
    async fn make(&mut self, next: Move) -> Ruling {
        match next {
            Move::FavourProvider(kind) => {
                (self.owner.first_provider, self.intruder.first_provider) = (kind, kind);
                Ok(())
            }
            Move::Import { is_verified } => self.import(is_verified).await,
            Move::MailOutage(loss, days) => self.start_recovery_in_outage(loss, days).await,
            Move::Restore => self.restore().await,
            Move::MakeOwnerAdmin => self.make_owner_admin().await,
            Move::Insider(abuse) => self.play_insider(abuse).await,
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
            Deed::ChangePassword | Deed::RemovePassword | Deed::TurnOnAuthenticator => {
                self.require_signed_out().await?;
                self.require_tokens_ended(|_| true).await?;
            }
            Deed::ReportIntrusion | Deed::LogOutEverywhere => self.require_access_ended().await?,
            Deed::Reset => {
                self.require_access_ended().await?;
                let Account { passkeys, upstream, totp, .. } = &self.account;
                let others = passkeys.len() + upstream.len() + usize::from(*totp);
                require!(
                    self.owner.ways_shown >= others,
                    "the reset did not show all {others} ways in"
                );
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
        let has_password = !intruder.passwords.is_empty() || intrusion.has_fresh_cookies;
        let has_first_factor = has_password || intruder.working_link().is_some();
        // The mailbox yields a sign-in, by a reset.
        intrusion.had_full_proof |= match account.has("passkeys") {
            true => intruder.working_passkey().is_some(),
            false => has_mailbox && has_code,
        };
        intrusion.has_guessed_codes |= deed == Deed::GuessCodes;
        let report = intruder
            .chosen_link(deed)
            .filter(|mail| has_mailbox && mail.link().contains("/not-me"))
            .cloned();

        let worked = self.intruder.try_to(deed).await;
        let mut before = self.look().await?;
        let reports =
            |words: &str| worked && report.as_ref().is_some_and(|mail| mail.text.contains(words));
        if reports(FIRST_PASSKEY) && before.has("passkeys") {
            before.passkeys.clear();
            self.new_factors_approve_from = self.table.world.now() + wait_for("passkeys") - MINUTE;
            self.intrusion.has_console_factor = false;
        }
        match deed {
            _ if !worked => {}
            Deed::OpenConsole | Deed::MakeAdminKey => {
                require!(self.intrusion.has_console_factor, "the console opened to a new factor")
            }
            Deed::Approve if self.table.world.now() < self.new_factors_approve_from => {
                require!(self.intrusion.stole_code, "a new factor approved during the wait")
            }
            _ => {}
        }
        if self.intrusion.had_full_proof {
            return Ok(());
        }

        let is_entitled = match deed {
            Deed::Approve
            | Deed::MakeApiKey
            | Deed::ReplaceRecoveryCodes
            | Deed::TurnOnAuthenticator
            | Deed::RemovePassword
            | Deed::Reset => false,
            Deed::TakeOfflineTokens | Deed::ConnectDevice | Deed::AllowAgent => {
                has_first_factor && has_code
            }
            Deed::ChangePassword => has_password && has_code,
            _ => true,
        };
        require!(!worked || is_entitled, "it worked without its proof");
        for (loss, _) in self.account.requests.iter().filter(|one| !before.requests.contains(one)) {
            let is_entitled = match loss.as_str() {
                "passkeys" if reports("A passkey was added") => true,
                "authenticator" if reports("was turned on") => true,
                "mailbox" => has_first_factor && has_code && !before.has("passkeys"),
                "passkeys" => has_mailbox && has_code,
                "device" => {
                    has_mailbox && !before.password && before.totp && before.has("passkeys")
                }
                _ => has_first_factor && has_mailbox,
            };
            require!(is_entitled, "a {loss} request was made without its proof");
        }
        // A report is the mailbox's own power: over the password, and a link that its mail announced.
        before.password &= !reports("");
        if reports("was linked") {
            before.upstream.retain(|link| self.account.upstream.contains(link));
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
                "device" if !self.account.has("passkeys") && !self.account.totp => {
                    (expected.passkeys, expected.totp) = (Vec::new(), false);
                }
                _ => {}
            }
        }
        require!(expected == self.account, "by waiting, {expected:?} became {:?}", self.account);
        Ok(())
    }

    pub fn begin_intrusion(&mut self) {
        self.table.world.wait(1);
        self.intrusion.since.get_or_insert_with(|| self.table.world.time());
    }

    async fn steal(&mut self, loot: Loot) -> Ruling {
        self.begin_intrusion();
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
                self.intrusion.has_console_factor |= self.owner.working_passkey().is_some();
                self.intruder.passkeys.extend(self.owner.working_passkey().map(Passkey::copy))
            }
        }
        if matches!(loot, Loot::Code | Loot::FreshCookies)
            && self.intrusion.has_code
            && self.account.totp
        {
            (self.intrusion.stole_code, self.intrusion.has_console_factor) = (true, true);
        }
        self.look().await.map(drop)
    }
}

/// In the mail whose link removes the passkeys for seven days, whoever holds it.
pub const FIRST_PASSKEY: &str = "From now on, changes to how you sign in need a passkey";
