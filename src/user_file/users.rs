//! One pass over the users of an import.

use std::sync::Arc;

use super::{
    Field, ImportedUser, Record, Unreadable, cells,
    cells::Cells,
    fields::Finder,
    hashes::BadHash,
    row::Reading,
    source::{Place, Records, Source},
    status::{Assumption, Gap, Silence, Watch},
    systems::Fact,
    text::RawRow,
};

pub struct Row {
    pub place: Place,
    pub user: Result<ImportedUser, String>,
}

pub struct Users<'a> {
    pub source: &'a Source<'a>,
    records: Records<'a>,
    fields: Finder<'a>,
    watch: Option<Watch<'a>>,
    tenant: Option<String>,
    is_realm_disabled: bool,
    pub silence: Silence,
    /// Whether a row changed `silence` after others had been read by it.
    pub learned_late: bool,
    rows_read: u64,
    /// How many users the side tables know.
    matched: usize,
    /// Rows for service accounts, guests and the like.
    pub passed_over: u64,
}

impl<'a> Users<'a> {
    /// `on_read` is told of each stretch of bytes, for a progress bar.
    pub fn new(source: &'a Source, on_read: impl Fn(u64) + Send + Sync + 'static) -> Self {
        let on_read = Arc::new(on_read);
        let files = 0..source.file_count();
        Self {
            source,
            records: Box::new(files.flat_map(move |file| source.records_of(file, on_read.clone()))),
            fields: Finder::new(source.mapping),
            watch: None,
            tenant: None,
            is_realm_disabled: false,
            silence: Silence::default(),
            learned_late: false,
            rows_read: 0,
            matched: 0,
            passed_over: 0,
        }
    }

    /// Starts from what an earlier pass has learned.
    pub fn knowing(self, silence: &Silence) -> Self {
        Self { silence: silence.clone(), ..self }
    }

    /// Makes `check` look for fields that nobody has accounted for. One pass need do so.
    pub fn watched(self) -> Self {
        let mut watch = Watch::new(self.source.mapping, self.source.options);
        self.source.side_tables.unread.iter().for_each(|model| watch.look_at_table(model));
        Self { watch: Some(watch), ..self }
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, Unreadable> {
        let (system, side_tables) = (self.source.system(), &self.source.side_tables);
        while let Some((place, RawRow { record, other_list, .. })) =
            self.records.next().transpose()?
        {
            self.is_realm_disabled |= other_list.is_none()
                && record.as_ref().is_ok_and(|record| (system.is_realm_disabled)(Cells(record)));
            let user = match record {
                Ok(record)
                    if !(system.is_user)(Cells(&record))
                        || side_tables.took(system, Cells(&record)) =>
                {
                    None
                }
                _ if let Some(name) = other_list => {
                    self.watch.iter_mut().for_each(|watch| watch.look_at_table(&name));
                    None
                }
                Ok(record) => {
                    // Where all is on one line, only the id finds a row.
                    let id = (place.line == 1)
                        .then(|| Cells(&record).first_text(&["pk", "id", "localId", "user_id"]))
                        .flatten();
                    let user =
                        self.read(record).map_err(|cause| self.source.stop_at(place, &cause))?;
                    user.map(|user| {
                        user.map_err(|problem| {
                            id.map_or(problem.clone(), |id| format!("{problem} (id {id:?})"))
                        })
                    })
                }
                Err(problem) => Some(Err(problem)),
            };
            if let Some(user) = user {
                return Ok(Some(Row { place, user }));
            }
        }
        Ok(None)
    }

    /// The outer error is for the whole import, the inner one for this row.
    fn read(&mut self, mut record: Record) -> Result<Option<Result<ImportedUser, String>>, String> {
        let Source { options, mapping, ref side_tables, .. } = *self.source;
        // From users only: in a side table the same name may be what marks a second factor.
        let drop_ignored = |record: &mut Record| {
            options.ignored.iter().for_each(|path| cells::remove(record, path))
        };
        drop_ignored(&mut record);
        let mut facts = match (mapping.system.read)(Cells(&record), options) {
            Ok(facts) => facts,
            Err(problem) => return self.fields.find(&record).map(|_| Some(Err(problem))),
        };
        self.matched += usize::from(side_tables.add_facts(Cells(&record), &mut facts));
        for fact in &facts {
            match fact {
                Fact::NoPerson => {
                    self.passed_over += 1;
                    return Ok(None);
                }
                Fact::Tenant(own) if *own != *self.tenant.get_or_insert_with(|| own.clone()) => {
                    return Err(format!(
                        "the realm {own:?} starts here, and an import takes one realm"
                    ));
                }
                Fact::Password(Err(bad @ BadHash::NoFirebaseConfig))
                    if !options.drop_unusable_hashes =>
                {
                    return Err(bad.to_string());
                }
                Fact::Related(name, row) => {
                    let rows = record.entry(name).or_insert_with(|| Vec::<Record>::new().into());
                    rows.as_array_mut()
                        .ok_or(format!("{name:?} is both a field and a table"))?
                        .push(row.clone().into());
                    drop_ignored(&mut record);
                }
                _ => {}
            }
        }
        let found = self.fields.find(&record)?;
        let marks_all = mapping.system.blank_is_unverified
            || side_tables.users() > 0
            || mapping.has_flag_for(Field::Verified);
        self.learned_late |= self.silence.learn(&found, marks_all, options) && self.rows_read > 0;
        self.rows_read += 1;
        let silence = &self.silence;
        let user = Reading { found: &found, facts: &facts, mapping, options, silence }.user();
        if let Some(watch) = &mut self.watch {
            watch.look(&record, &found, user.as_ref().ok());
        }
        Ok(Some(user))
    }

    /// Whether any row so far had a field for the id.
    pub fn has_ids(&self) -> bool {
        self.fields.was_found(Field::Id)
    }

    /// What can only be told once every row has been read.
    pub fn check(&self) -> Result<(), Unreadable> {
        self.fields.check_flags_were_used()?;
        if let Some(slip) = self.watch.as_ref().and_then(Watch::slip) {
            return Err(Unreadable(slip));
        }
        if self.matched == 0 && self.source.side_tables.users() > 0 {
            return Err(Unreadable(
                "no row of the other tables belongs to any of the users; are they from one export?"
                    .to_owned(),
            ));
        }
        let mut questions = self.questions_on_gaps()?;
        questions.extend(self.watch.as_ref().and_then(Watch::question));
        if questions.is_empty() {
            return Ok(());
        }
        Err(Unreadable(format!(
            "nothing was imported, because the export leaves open who should get in.\n\n{}",
            questions.join("\n\n")
        )))
    }

    /// Those that no table fills and the operator has not spoken for.
    fn gaps(&self) -> impl Iterator<Item = &'static Gap> {
        let Source { options, mapping, ref side_tables, .. } = *self.source;
        let is_there = move |name| {
            self.fields.has_seen(name)
                || side_tables.filled.contains(name)
                || options.ignored.iter().any(|ignored| cells::same_name(ignored, name))
        };
        let is_settled =
            move |it: Assumption| options.assumed.contains(&it) || it.is_mapped(mapping);
        mapping.system.gaps.iter().filter(move |gap| {
            !gap.members.split_whitespace().any(is_there) && !gap.needs.is_some_and(is_settled)
        })
    }

    fn questions_on_gaps(&self) -> Result<Vec<String>, Unreadable> {
        let source = self.source;
        let mut may_mean_nobody = source.system().omits_unset && !source.side_tables.stands_alone;
        for file in 0..source.file_count() {
            may_mean_nobody = may_mean_nobody && source.header_of(file)?.is_none();
        }
        let gaps = self.gaps().filter(|_| self.rows_read > 0 && !may_mean_nobody);
        let mut questions: Vec<_> =
            gaps.filter_map(|gap| Some(gap.needs?.question(gap.text))).collect();
        if self.is_realm_disabled && !source.options.assumed.contains(&Assumption::RealmEnabled) {
            questions.push(
                Assumption::RealmEnabled
                    .question("The realm is disabled, so nobody gets in there."),
            );
        }
        Ok(questions)
    }

    /// What the operator should know about how the files were understood.
    pub fn notes(&self) -> Vec<String> {
        let side_users = self.source.side_tables.users();
        let empty = self.source.files_without_rows();
        let mut notes: Vec<_> =
            empty.map(|path| format!("{} has no rows.", path.display())).collect();
        if !self.has_ids() && self.rows_read > 0 {
            notes.push(
                "The file has no id field, so users get new ids; --id-field names one.".to_owned(),
            );
        }
        notes.extend(self.gaps().map(|gap| gap.text.to_owned()));
        if side_users > self.matched {
            notes.push(format!(
                "Users who are only in the other tables were left out: {}.",
                side_users - self.matched
            ));
        }
        notes.extend(self.fields.note_on_the_rest());
        notes.extend(self.watch.iter().flat_map(Watch::notes));
        notes
    }
}
