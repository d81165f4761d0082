-- What the schema's constraints cannot say: history is append-only, and some columns never change.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: %', TG_OP, TG_TABLE_NAME, TG_ARGV[0] USING ERRCODE = 'restrict_violation';
END $$;
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('events are append-only');
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OF id, actor, occurred_at OR DELETE OR TRUNCATE ON event_batches
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('events are append-only');
--> statement-breakpoint
CREATE TRIGGER placed_once BEFORE UPDATE OF position ON event_batches
  FOR EACH ROW WHEN (OLD.position IS NOT NULL) EXECUTE FUNCTION refuse_change('a position is given once');
--> statement-breakpoint
CREATE TRIGGER written_once BEFORE UPDATE ON blobs
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('a stored file never changes');
--> statement-breakpoint
CREATE TRIGGER written_once BEFORE UPDATE OF organization_id, kind, format, blob_id OR DELETE OR TRUNCATE ON mailbox_items
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('a mailbox item never changes');
--> statement-breakpoint
CREATE TRIGGER written_once
  BEFORE UPDATE OF buyer_id, seller_id, started_by, reference, fingerprint, amount_cents OR DELETE OR TRUNCATE ON payments
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('a payment keeps its parties, reference and amount');
--> statement-breakpoint
CREATE TRIGGER written_once BEFORE UPDATE OR DELETE OR TRUNCATE ON payment_lines
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('remittance never changes');
--> statement-breakpoint
CREATE TRIGGER written_once
  BEFORE UPDATE OF settlement_id, bank_file_id, trace_number, amount_cents OR DELETE OR TRUNCATE ON entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('an entry stays as it was filed');
--> statement-breakpoint
CREATE TRIGGER written_once
  BEFORE UPDATE OF bank_id, mailbox_item_id, file_date, modifier, entry_count, entry_hash, debit_cents, credit_cents
  OR DELETE OR TRUNCATE ON bank_files
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('a bank file is written once');
--> statement-breakpoint
-- Entries are stored as their file streams out, and the file's own row follows once its totals are known.
ALTER TABLE entries ALTER CONSTRAINT entries_bank_file_id_bank_files_id_fk DEFERRABLE INITIALLY DEFERRED;
--> statement-breakpoint
-- Ciphertext does not compress, so Postgres need not try.
ALTER TABLE blob_chunks ALTER COLUMN ciphertext SET STORAGE EXTERNAL;
--> statement-breakpoint
-- An item's payments are noted while its content streams, and the item's own row can only follow that.
ALTER TABLE mailbox_item_payments
  ALTER CONSTRAINT mailbox_item_payments_item_id_mailbox_items_id_fk DEFERRABLE INITIALLY DEFERRED;
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON postings
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('postings are append-only');
