//! The first pass: finding every problem, and which rows to write.

use std::collections::HashMap;

use super::{Imported, summary::Summary};
use crate::{
    crypto::sha256,
    domain::base::{Fault, Timestamp},
    flows::{App, activity::tombstones},
    user_file::{ImportedUser, Place, Silence, Source, Unreadable, Users},
};

/// With 100 links each, more rows would pass the number of values that SQLite takes in a statement.
const ROWS_PER_LOOKUP: usize = 50;

#[derive(Clone, Copy)]
pub struct Choices {
    pub restore_deleted: bool,
    pub drop_second_factors: bool,
}

impl Choices {
    /// Whether the user is disabled only so as not to be left on a password alone.
    pub(super) fn holds(self, user: &ImportedUser) -> bool {
        user.bar.is_none() && user.loses_second_factor() && !self.drop_second_factors
    }
}

pub struct Plan {
    pub summary: Summary,
    pub already_present: u64,
    pub deleted_since: u64,
    pub invalid: u64,
    pub passed_over: u64,
    pub notes: Vec<String>,
    pub(super) choices: Choices,
    /// For each row of the file, whether to write it.
    pub(super) wanted: Vec<bool>,
    pub(super) silence: Silence,
}

/// What the operator is told of one row.
pub enum Remark {
    /// It cannot be imported.
    Problem(String),
    /// It can, but the user loses something or needs seeing to.
    Warning(String),
}

/// Where values were first seen. Fingerprints keep a million of them small.
#[derive(Default)]
struct Seen(HashMap<[u8; 12], Place>);

impl Seen {
    fn key(value: &str) -> [u8; 12] {
        sha256(value).0.first_chunk().copied().unwrap_or_default()
    }

    fn place_of(&self, value: &str) -> Option<Place> {
        self.0.get(&Self::key(value)).copied()
    }

    fn add(&mut self, value: &str, place: Place) {
        self.0.insert(Self::key(value), place);
    }
}

struct Candidate {
    row: usize,
    place: Place,
    user: ImportedUser,
}

struct Planner<'a> {
    plan: Plan,
    source: &'a Source<'a>,
    report: &'a mut dyn FnMut(Place, Remark),
    now: Timestamp,
    ids: Seen,
    addresses: Seen,
    factors: Seen,
    waiting: Vec<Candidate>,
    /// A row without an id is fine only if the whole file has none.
    first_without_id: Option<Place>,
}

pub async fn plan(
    app: &App,
    users: Users<'_>,
    choices: Choices,
    now: Timestamp,
    report: &mut dyn FnMut(Place, Remark),
) -> Imported<Plan> {
    let mut users = users.watched();
    let plan = check_rows(app, &mut users, choices, now, report).await?;
    if !users.learned_late {
        return Ok(plan);
    }
    // The problems stand, but some users were counted before it was clear what an empty field means.
    let mut again = Users::new(users.source, |_| {}).knowing(&users.silence).watched();
    check_rows(app, &mut again, choices, now, &mut |_, _| {}).await
}

async fn check_rows(
    app: &App,
    users: &mut Users<'_>,
    choices: Choices,
    now: Timestamp,
    report: &mut dyn FnMut(Place, Remark),
) -> Imported<Plan> {
    let source = users.source;
    let (ids, addresses, factors, waiting, first_without_id) = Default::default();
    let plan = Plan::new(choices);
    let mut planner =
        Planner { plan, source, report, now, ids, addresses, factors, waiting, first_without_id };
    while let Some(row) = users.next_row()? {
        let (index, place) = (planner.plan.wanted.len(), row.place);
        planner.plan.wanted.push(false);
        match row.user.and_then(|user| planner.first_of_its_kind(user, place, users.has_ids())) {
            Ok(user) => planner.waiting.push(Candidate { row: index, place, user }),
            Err(problem) => planner.refuse(place, problem),
        }
        if planner.waiting.len() == ROWS_PER_LOOKUP {
            planner.compare_with_database(app).await?;
        }
    }
    users.check()?;
    planner.compare_with_database(app).await?;
    if let Some(place) = planner.first_without_id.filter(|_| users.has_ids()) {
        let place = source.describe(place);
        return Err(
            Unreadable(format!("{place}: the row has no id, though later rows have")).into()
        );
    }
    Ok(planner.plan.finish(users))
}

impl Plan {
    fn new(choices: Choices) -> Self {
        Self {
            summary: Summary::default(),
            already_present: 0,
            deleted_since: 0,
            invalid: 0,
            passed_over: 0,
            notes: Vec::new(),
            choices,
            wanted: Vec::new(),
            silence: Silence::default(),
        }
    }

    fn finish(mut self, users: &Users) -> Self {
        self.passed_over = users.passed_over;
        self.silence = users.silence.clone();
        self.notes = [users.notes(), self.summary.notes(users.source)].concat();
        if self.deleted_since > 0 {
            self.notes.push(
                "Users who were deleted here are left out; --restore-deleted brings them back."
                    .to_owned(),
            );
        }
        if self.summary.second_factor_lost > 0 && !self.choices.drop_second_factors {
            self.notes.push(
                "Users who lose their second factor come in disabled. `anteroom user enable` lets one in \
                 without it, and importing with --drop-second-factors lets them all."
                    .to_owned(),
            );
        }
        self
    }
}

impl Planner<'_> {
    fn refuse(&mut self, place: Place, problem: String) {
        self.plan.invalid += 1;
        (self.report)(place, Remark::Problem(problem));
    }

    fn first_of_its_kind(
        &mut self,
        user: ImportedUser,
        place: Place,
        file_has_ids: bool,
    ) -> Result<ImportedUser, String> {
        let twice = |what, first| Err(format!("{what} is also on {}", self.source.describe(first)));
        if let Some(first) = self.addresses.place_of(user.email.as_str()) {
            return twice(format!("the address {}", user.email), first);
        }
        let keys: Vec<_> = user.factors.keys().map(|key| key.to_string()).collect();
        if let Some((key, first)) =
            keys.iter().find_map(|key| Some((key, self.factors.place_of(key)?)))
        {
            return twice(key.clone(), first);
        }
        match &user.id {
            Some(id) => match self.ids.place_of(&id.0) {
                Some(first) => return twice(format!("the id {id}"), first),
                None => self.ids.add(&id.0, place),
            },
            None if file_has_ids => return Err("the row has no id".to_owned()),
            None => self.first_without_id = self.first_without_id.or(Some(place)),
        }
        self.addresses.add(user.email.as_str(), place);
        keys.iter().for_each(|key| self.factors.add(key, place));
        Ok(user)
    }

    async fn compare_with_database(&mut self, app: &App) -> Result<(), Fault> {
        let waiting = std::mem::take(&mut self.waiting);
        let keys: Vec<_> = waiting.iter().map(|c| (c.user.id.as_ref(), &c.user.email)).collect();
        let existing = app.store.ids_and_addresses_among(&keys).await?;
        let ids = keys.iter().filter_map(|(id, _)| id.map(tombstones::of_id));
        let marks = ids.chain(keys.iter().map(|(_, email)| tombstones::of_address(email)));
        let gone = app.store.tombstones_among(&marks.collect::<Vec<_>>()).await?;
        let factors: Vec<_> = waiting.iter().flat_map(|c| c.user.factors.keys()).collect();
        let taken = app.store.taken_factor_keys(&factors).await?;
        for Candidate { row, place, user } in waiting {
            let by_address = existing.iter().find(|(_, email)| *email == user.email);
            let by_id = existing.iter().find(|(id, _)| Some(id) == user.id.as_ref());
            let was_deleted = !gone.is_empty()
                && (user.id.as_ref().is_some_and(|id| gone.contains(&tombstones::of_id(id)))
                    || by_address.is_none() && gone.contains(&tombstones::of_address(&user.email)));
            match (by_address, by_id) {
                (_, None) if was_deleted && !self.plan.choices.restore_deleted => {
                    self.plan.deleted_since += 1;
                    let what = "was deleted here or has another address now, and is left out";
                    (self.report)(place, Remark::Warning(format!("{} {what}", user.email)));
                }
                (Some((id, _)), _) if user.id.as_ref().is_none_or(|own| own == id) => {
                    self.plan.already_present += 1
                }
                (Some((id, email)), _) => {
                    self.refuse(place, format!("the address {email} belongs to the user {id}"))
                }
                (None, Some((id, email))) => {
                    self.refuse(place, format!("the id {id} belongs to the user {email}"))
                }
                (None, None) => match user.factors.keys().find(|key| taken.contains(key)) {
                    Some(key) => self.refuse(place, format!("{key} belongs to another user")),
                    None => self.accept(row, place, &user),
                },
            }
        }
        Ok(())
    }

    fn accept(&mut self, row: usize, place: Place, user: &ImportedUser) {
        let is_held = self.plan.choices.holds(user);
        self.plan.wanted[row] = true;
        self.plan.summary.add(user, is_held || user.bar.is_some(), place);
        let mut warn =
            |what: String| (self.report)(place, Remark::Warning(format!("{} {what}", user.email)));
        if user.loses_second_factor() {
            let outcome = if is_held || user.bar.is_some() { "disabled" } else { "without it" };
            warn(format!(
                "has a second factor that cannot be carried over, and comes in {outcome}"
            ));
        }
        if let Some(end) = user.ban_ends(self.now) {
            warn(format!("is barred until {end}, and stays disabled here until you enable them"));
        }
        if let Some(cause) = &user.dropped_hash {
            warn(format!("comes in without a password: {cause}"));
        }
    }
}
