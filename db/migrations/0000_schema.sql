CREATE SEQUENCE "public"."interchange_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 999999999 START WITH 1 CACHE 1 CYCLE;--> statement-breakpoint
CREATE TABLE "bank_receipts" (
	"id" text PRIMARY KEY NOT NULL,
	"upload_id" text NOT NULL,
	"seller_id" text NOT NULL,
	"account_version_id" text NOT NULL,
	"buyer_id" text,
	"source" text NOT NULL,
	"movement" text NOT NULL,
	"payer_name" text NOT NULL,
	"customer_code" text,
	"payer_account_hash" text,
	"reference" text NOT NULL,
	"numbers" text[] NOT NULL,
	"check_number" text,
	"trace_number" text,
	"amount_cents" bigint NOT NULL,
	"date" date NOT NULL,
	"memo" text,
	"line_count" integer NOT NULL,
	"lines" jsonb NOT NULL,
	"item_id" text,
	"receipt_id" text,
	"payment_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "bank_receipts_positive" CHECK ("bank_receipts"."amount_cents" > 0)
);
--> statement-breakpoint
CREATE TABLE "lockboxes" (
	"bank_id" text NOT NULL,
	"number" text NOT NULL,
	"customer_id" text NOT NULL,
	CONSTRAINT "lockboxes_bank_id_number_pk" PRIMARY KEY("bank_id","number")
);
--> statement-breakpoint
CREATE TABLE "banks" (
	"id" text PRIMARY KEY NOT NULL,
	"routing_number" text NOT NULL,
	"formats" text[] NOT NULL,
	"cutoffs" text[] NOT NULL,
	"same_day_windows" text[] DEFAULT '{}' NOT NULL,
	"immediate_origin" text,
	"immediate_destination" text,
	"line_ending" text DEFAULT 'lf' NOT NULL,
	"wants_balanced_files" boolean DEFAULT false NOT NULL,
	"file_name_pattern" text,
	"debit_list_format" text,
	"cutoffs_run_until" timestamp (3) with time zone,
	"windows_run_until" timestamp (3) with time zone,
	"last_trace_sequence" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "banks_routingNumber_unique" UNIQUE("routing_number")
);
--> statement-breakpoint
CREATE TABLE "originators" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"bank_id" text NOT NULL,
	"company_id" text NOT NULL,
	"is_suspended" boolean DEFAULT false NOT NULL,
	"payment_limit_cents" bigint,
	"daily_limit_cents" bigint,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "originators_company_at_bank" UNIQUE("organization_id","bank_id"),
	CONSTRAINT "originators_company_id" UNIQUE("bank_id","company_id"),
	CONSTRAINT "originators_company_id_width" CHECK (length("originators"."company_id") = 10)
);
--> statement-breakpoint
CREATE TABLE "column_mappings" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"headers_key" text NOT NULL,
	"kind" text NOT NULL,
	"mapping" jsonb NOT NULL,
	"file_name" text NOT NULL,
	"saved_by" jsonb NOT NULL,
	"saved_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "column_mappings_headers" UNIQUE("organization_id","headers_key")
);
--> statement-breakpoint
CREATE TABLE "cutoff_failures" (
	"bank_id" text NOT NULL,
	"kind" text NOT NULL,
	"code" text NOT NULL,
	"message" text NOT NULL,
	"attempts" integer NOT NULL,
	"failed_at" timestamp (3) with time zone NOT NULL,
	"retry_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "cutoff_failures_bank_id_kind_pk" PRIMARY KEY("bank_id","kind")
);
--> statement-breakpoint
CREATE TABLE "debit_list_lines" (
	"item_id" text NOT NULL,
	"position" integer NOT NULL,
	"action" text NOT NULL,
	"payment_id" text NOT NULL,
	"account_version_id" text NOT NULL,
	"originator_name" text NOT NULL,
	"company_id" text NOT NULL,
	"first_date" date NOT NULL,
	"last_date" date NOT NULL,
	"return_count" integer NOT NULL,
	"is_open" boolean NOT NULL,
	CONSTRAINT "debit_list_lines_item_id_position_pk" PRIMARY KEY("item_id","position"),
	CONSTRAINT "debit_list_lines_open_is_add" CHECK ("debit_list_lines"."action" = 'add' or not "debit_list_lines"."is_open")
);
--> statement-breakpoint
CREATE TABLE "mailbox_item_payments" (
	"item_id" text NOT NULL,
	"payment_id" text NOT NULL,
	CONSTRAINT "mailbox_item_payments_item_id_payment_id_pk" PRIMARY KEY("item_id","payment_id")
);
--> statement-breakpoint
CREATE TABLE "fedach_banks" (
	"routing_number" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"city" text NOT NULL,
	"state" text NOT NULL,
	"new_routing_number" text
);
--> statement-breakpoint
CREATE TABLE "fedach_loads" (
	"file_name" text NOT NULL,
	"bank_count" integer NOT NULL,
	"loaded_by" text NOT NULL,
	"loaded_at" timestamp (3) with time zone PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recorded_banks" (
	"routing_number" text PRIMARY KEY NOT NULL,
	"name" text,
	"formats" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "documents" (
	"id" text PRIMARY KEY NOT NULL,
	"item_id" text NOT NULL,
	"sender_id" text NOT NULL,
	"receiver_id" text NOT NULL,
	"type" text NOT NULL,
	"reference" text,
	"functional_id" text NOT NULL,
	"group_number" text NOT NULL,
	"set_number" text NOT NULL,
	"status" text NOT NULL,
	"note" text,
	"answer_item_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"answered_at" timestamp (3) with time zone,
	CONSTRAINT "documents_status" CHECK ("documents"."status" in ('unacknowledged', 'accepted', 'rejected'))
);
--> statement-breakpoint
CREATE TABLE "forwarded_interchanges" (
	"item_id" text PRIMARY KEY NOT NULL,
	"sender_id" text NOT NULL,
	"upload_id" text NOT NULL,
	"fingerprint" text NOT NULL,
	"control_number" text NOT NULL,
	"is_test" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "event_batches" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "event_batches_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"position" bigint,
	"actor" jsonb NOT NULL,
	"occurred_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "event_batches_position_unique" UNIQUE("position")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"batch_id" bigint NOT NULL,
	"type" text NOT NULL,
	"subject_id" text NOT NULL,
	"audience" text[] NOT NULL,
	"data" jsonb
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"name" text NOT NULL,
	"secret_hash" text NOT NULL,
	"hint" text NOT NULL,
	"created_by" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "api_keys_secretHash_unique" UNIQUE("secret_hash")
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"organization_id" text NOT NULL,
	"user_id" text NOT NULL,
	"role" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "memberships_organization_id_user_id_pk" PRIMARY KEY("organization_id","user_id"),
	CONSTRAINT "memberships_role" CHECK ("memberships"."role" in ('admin', 'clerk', 'approver', 'viewer'))
);
--> statement-breakpoint
CREATE TABLE "one_time_links" (
	"id" text PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"secret_hash" text NOT NULL,
	"user_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"used_at" timestamp (3) with time zone,
	CONSTRAINT "one_time_links_secretHash_unique" UNIQUE("secret_hash"),
	CONSTRAINT "one_time_links_purpose" CHECK ("one_time_links"."purpose" in ('setup', 'password')),
	CONSTRAINT "one_time_links_password_has_user" CHECK ("one_time_links"."purpose" <> 'password' or "one_time_links"."user_id" is not null)
);
--> statement-breakpoint
CREATE TABLE "sign_ins" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"organization_id" text,
	"user_agent" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"revoked_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"password_hash" text,
	"is_operator" boolean DEFAULT false NOT NULL,
	"joined_by_link" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "dropped_files" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"actor_id" text NOT NULL,
	"name" text NOT NULL,
	"blob_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "file_checks" (
	"blob_id" text PRIMARY KEY NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"bytes_read" bigint DEFAULT 0 NOT NULL,
	"leased_until" timestamp (3) with time zone,
	"report" "bytea",
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"organization_id" text NOT NULL,
	"key" text NOT NULL,
	"request_hash" text NOT NULL,
	"object_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "idempotency_keys_organization_id_key_pk" PRIMARY KEY("organization_id","key")
);
--> statement-breakpoint
CREATE TABLE "seen_interchanges" (
	"organization_id" text NOT NULL,
	"key" text NOT NULL,
	"first_seen_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "seen_interchanges_organization_id_key_pk" PRIMARY KEY("organization_id","key")
);
--> statement-breakpoint
CREATE TABLE "upload_progress" (
	"upload_id" text PRIMARY KEY NOT NULL,
	"attempts" integer NOT NULL,
	"bytes_read" bigint NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "upload_results" (
	"upload_id" text NOT NULL,
	"position" integer NOT NULL,
	"location" text NOT NULL,
	"outcome" text NOT NULL,
	"is_test" boolean NOT NULL,
	"is_cancellation" boolean DEFAULT false NOT NULL,
	"reference" text,
	"counterparty_name" text,
	"amount_cents" bigint NOT NULL,
	"line_count" integer NOT NULL,
	"effective_date" date,
	"payment_status" text,
	"payment_id" text,
	"return_code" text,
	"customer_id" text,
	"problems" jsonb,
	CONSTRAINT "upload_results_upload_id_position_pk" PRIMARY KEY("upload_id","position")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"name" text NOT NULL,
	"blob_id" text NOT NULL,
	"channel" text NOT NULL,
	"format" text NOT NULL,
	"status" text NOT NULL,
	"accepted" integer DEFAULT 0 NOT NULL,
	"rejected" integer DEFAULT 0 NOT NULL,
	"duplicates" integer DEFAULT 0 NOT NULL,
	"accepted_cents" bigint DEFAULT 0 NOT NULL,
	"cancellations" integer DEFAULT 0 NOT NULL,
	"documents" jsonb,
	"invoices" jsonb,
	"asked_kind" text,
	"read_options" jsonb,
	"problems" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"sender" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"finished_at" timestamp (3) with time zone,
	CONSTRAINT "uploads_status" CHECK ("uploads"."status" in ('checking', 'draft', 'discarded', 'processing', 'accepted', 'partial', 'rejected', 'duplicate'))
);
--> statement-breakpoint
CREATE TABLE "invitations" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"email" text NOT NULL,
	"role" text NOT NULL,
	"secret_hash" text NOT NULL,
	"inviter_organization_id" text,
	"inviter_name" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"closed_at" timestamp (3) with time zone,
	CONSTRAINT "invitations_secretHash_unique" UNIQUE("secret_hash"),
	CONSTRAINT "invitations_role" CHECK ("invitations"."role" in ('admin', 'clerk', 'approver', 'viewer'))
);
--> statement-breakpoint
CREATE TABLE "invoice_results" (
	"upload_id" text NOT NULL,
	"position" integer NOT NULL,
	"location" text NOT NULL,
	"outcome" text NOT NULL,
	"change" text,
	"is_test" boolean NOT NULL,
	"number" text NOT NULL,
	"customer_name" text,
	"amount_cents" bigint NOT NULL,
	"due_date" date,
	"invoice_id" text,
	"problems" jsonb,
	CONSTRAINT "invoice_results_upload_id_position_pk" PRIMARY KEY("upload_id","position")
);
--> statement-breakpoint
CREATE TABLE "invoices" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"buyer_id" text NOT NULL,
	"number" text NOT NULL,
	"number_key" text NOT NULL,
	"purchase_order" text,
	"amount_cents" bigint NOT NULL,
	"open_cents" bigint NOT NULL,
	"invoice_date" date NOT NULL,
	"due_date" date NOT NULL,
	"terms" jsonb,
	"memo" text,
	"earlier_versions" jsonb,
	"upload_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"cancelled_at" timestamp (3) with time zone,
	CONSTRAINT "invoices_not_over_applied" CHECK ("invoices"."open_cents" between least("invoices"."amount_cents", 0) and greatest("invoices"."amount_cents", 0))
);
--> statement-breakpoint
CREATE TABLE "mailbox_item_invoices" (
	"item_id" text NOT NULL,
	"invoice_id" text NOT NULL,
	"change" text NOT NULL,
	CONSTRAINT "mailbox_item_invoices_item_id_invoice_id_pk" PRIMARY KEY("item_id","invoice_id")
);
--> statement-breakpoint
CREATE TABLE "mailbox_items" (
	"id" text PRIMARY KEY NOT NULL,
	"organization_id" text NOT NULL,
	"kind" text NOT NULL,
	"format" text NOT NULL,
	"format_note" text,
	"name" text NOT NULL,
	"title" text NOT NULL,
	"blob_id" text NOT NULL,
	"payment_count" integer,
	"amount_cents" bigint,
	"upload_id" text,
	"status" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"confirmed_at" timestamp (3) with time zone,
	CONSTRAINT "mailbox_items_status" CHECK ("mailbox_items"."status" in ('new', 'downloaded', 'confirmed', 'refused'))
);
--> statement-breakpoint
CREATE TABLE "organizations" (
	"id" text PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"provision_key" text,
	"edi_id" text NOT NULL,
	"remittance_format" text DEFAULT 'x12-820' NOT NULL,
	"remittance_version" text DEFAULT '004010' NOT NULL,
	"remittance_columns" text[],
	"lockbox_number" text DEFAULT '1' NOT NULL,
	CONSTRAINT "organizations_provisionKey_unique" UNIQUE("provision_key"),
	CONSTRAINT "organizations_kind" CHECK ("organizations"."kind" in ('company', 'bank'))
);
--> statement-breakpoint
CREATE TABLE "parties" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bank_files" (
	"id" text PRIMARY KEY NOT NULL,
	"bank_id" text NOT NULL,
	"mailbox_item_id" text NOT NULL,
	"file_date" date NOT NULL,
	"modifier" text NOT NULL,
	"batch_count" integer NOT NULL,
	"entry_count" integer NOT NULL,
	"addenda_count" integer NOT NULL,
	"entry_hash" text NOT NULL,
	"debit_cents" bigint NOT NULL,
	"credit_cents" bigint NOT NULL,
	"alerted_at" timestamp (3) with time zone,
	"refusal_reason" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "bank_files_mailboxItemId_unique" UNIQUE("mailbox_item_id"),
	CONSTRAINT "bank_files_modifier" UNIQUE("bank_id","file_date","modifier")
);
--> statement-breakpoint
CREATE TABLE "entries" (
	"id" text PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"status" text NOT NULL,
	"settlement_id" text,
	"bank_file_id" text NOT NULL,
	"originator_id" text NOT NULL,
	"receiver_account_version_id" text NOT NULL,
	"company_name" text NOT NULL,
	"company_id" text NOT NULL,
	"is_same_day" boolean DEFAULT false NOT NULL,
	"batch_number" integer NOT NULL,
	"trace_number" text NOT NULL,
	"transaction_code" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"effective_date" date NOT NULL,
	"format" text NOT NULL,
	"format_reason" text NOT NULL,
	CONSTRAINT "entries_id_width" CHECK (length("entries"."id") = 15),
	CONSTRAINT "entries_kind" CHECK ("entries"."kind" in ('original', 'retry', 'reversal', 'prenote', 'offset')),
	CONSTRAINT "entries_status" CHECK ("entries"."status" in ('filed', 'sent', 'returned', 'refused')),
	CONSTRAINT "entries_not_negative" CHECK ("entries"."amount_cents" >= 0)
);
--> statement-breakpoint
CREATE TABLE "settlements" (
	"id" text PRIMARY KEY NOT NULL,
	"agreement_id" text NOT NULL,
	"direction" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "settlements_not_negative" CHECK ("settlements"."amount_cents" >= 0)
);
--> statement-breakpoint
CREATE TABLE "partner_invitations" (
	"id" text PRIMARY KEY NOT NULL,
	"secret_hash" text NOT NULL,
	"inviter_id" text NOT NULL,
	"side" text NOT NULL,
	"account_id" text NOT NULL,
	"acceptance" jsonb NOT NULL,
	"code" text,
	"terms" jsonb NOT NULL,
	"name" text NOT NULL,
	"email" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"withdrawn_at" timestamp (3) with time zone,
	"agreement_id" text,
	"joined_id" text,
	CONSTRAINT "partner_invitations_secretHash_unique" UNIQUE("secret_hash"),
	CONSTRAINT "partner_invitations_joinedId_unique" UNIQUE("joined_id"),
	CONSTRAINT "partner_invitations_one_end" CHECK ("partner_invitations"."withdrawn_at" is null or "partner_invitations"."agreement_id" is null)
);
--> statement-breakpoint
CREATE TABLE "account_versions" (
	"id" text PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"routing_number" text NOT NULL,
	"number_ciphertext" "bytea" NOT NULL,
	"number_hash" text NOT NULL,
	"last_four" text NOT NULL,
	"type" text NOT NULL,
	"standing" text DEFAULT 'waiting' NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"superseded_at" timestamp (3) with time zone,
	CONSTRAINT "account_versions_standing" CHECK ("account_versions"."standing" in ('waiting', 'accepted', 'declined')),
	CONSTRAINT "account_versions_routing_number" CHECK ("account_versions"."routing_number" ~ '^[0-9]{9}$')
);
--> statement-breakpoint
CREATE TABLE "accounts" (
	"id" text PRIMARY KEY NOT NULL,
	"party_id" text NOT NULL,
	"label" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "agreement_versions" (
	"id" text PRIMARY KEY NOT NULL,
	"agreement_id" text NOT NULL,
	"version" integer NOT NULL,
	"status" text DEFAULT 'accepted' NOT NULL,
	"proposed_by" text,
	"buyer_acceptance" jsonb,
	"seller_acceptance" jsonb,
	"mechanism" text NOT NULL,
	"buyer_account_id" text,
	"seller_account_id" text,
	"vendor_code" text,
	"customer_code" text,
	"limit_cents" bigint,
	"notice_days" integer DEFAULT 0 NOT NULL,
	"expects_debit_flag" boolean DEFAULT false NOT NULL,
	"uses_old_adjustment_sign" boolean DEFAULT false NOT NULL,
	"payment_terms" jsonb,
	"collects_on_due_date" boolean DEFAULT false NOT NULL,
	"allows_telephone" boolean DEFAULT false NOT NULL,
	"requires_prenote" boolean DEFAULT false NOT NULL,
	"sends_zero_dollar_entries" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "agreement_versions_number" UNIQUE("agreement_id","version"),
	CONSTRAINT "agreement_versions_status" CHECK ("agreement_versions"."status" in ('proposed', 'accepted', 'declined', 'withdrawn')),
	CONSTRAINT "agreement_versions_mechanism" CHECK ("agreement_versions"."mechanism" in ('hybrid', 'credit', 'seller_released', 'bank_advised', 'preauthorized')),
	CONSTRAINT "agreement_versions_ranges" CHECK ("agreement_versions"."limit_cents" > 0 and "agreement_versions"."notice_days" >= 0)
);
--> statement-breakpoint
CREATE TABLE "agreements" (
	"id" text PRIMARY KEY NOT NULL,
	"buyer_id" text NOT NULL,
	"seller_id" text NOT NULL,
	"status" text NOT NULL,
	"current_version_id" text,
	"suspended_by" text,
	"suspension_reason" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "agreements_status" CHECK ("agreements"."status" in ('proposed', 'active', 'suspended', 'ended')),
	CONSTRAINT "agreements_two_parties" CHECK ("agreements"."buyer_id" <> "agreements"."seller_id"),
	CONSTRAINT "agreements_active_has_terms" CHECK ("agreements"."status" <> 'active' or "agreements"."current_version_id" is not null)
);
--> statement-breakpoint
CREATE TABLE "holds" (
	"id" text PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"kind" text NOT NULL,
	"owner_id" text,
	"code" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"cleared_at" timestamp (3) with time zone,
	CONSTRAINT "holds_kind" CHECK ("holds"."kind" in ('approval', 'review', 'release', 'prenote'))
);
--> statement-breakpoint
CREATE TABLE "payment_lines" (
	"payment_id" text NOT NULL,
	"position" integer NOT NULL,
	"kind" text NOT NULL,
	"qualifier" text NOT NULL,
	"invoice" text NOT NULL,
	"paid_cents" bigint NOT NULL,
	"gross_cents" bigint,
	"discount_cents" bigint,
	"adjustments" jsonb,
	"purchase_order" text,
	"invoice_date" date,
	"memo" text,
	CONSTRAINT "payment_lines_payment_id_position_pk" PRIMARY KEY("payment_id","position")
);
--> statement-breakpoint
CREATE TABLE "payments" (
	"id" text PRIMARY KEY NOT NULL,
	"buyer_id" text NOT NULL,
	"seller_id" text NOT NULL,
	"started_by" text NOT NULL,
	"reference" text NOT NULL,
	"fingerprint" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"line_count" integer NOT NULL,
	"memo" text,
	"requested_date" date,
	"effective_date" date NOT NULL,
	"status" text NOT NULL,
	"pending_reason" text,
	"return_code" text,
	"is_same_day" boolean DEFAULT false NOT NULL,
	"telephone" jsonb,
	"notice_days" integer,
	"agreement_id" text NOT NULL,
	"agreement_version_id" text NOT NULL,
	"mechanism" text NOT NULL,
	"bank_id" text,
	"originator_id" text,
	"buyer_account_version_id" text,
	"seller_account_version_id" text,
	"settlement_id" text,
	"replaces_id" text,
	"channel" text NOT NULL,
	"upload_id" text,
	"created_by" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "payments_status" CHECK ("payments"."status" in ('pending', 'scheduled', 'filed', 'sent', 'settled', 'cancelled', 'returned', 'reversed', 'advised', 'offset')),
	CONSTRAINT "payments_pending_has_reason" CHECK (("payments"."status" = 'pending') = ("payments"."pending_reason" is not null)),
	CONSTRAINT "payments_filed_has_settlement" CHECK (not "payments"."status" in ('filed', 'sent', 'settled') or "payments"."settlement_id" is not null)
);
--> statement-breakpoint
CREATE TABLE "prenotes" (
	"id" text PRIMARY KEY NOT NULL,
	"agreement_id" text NOT NULL,
	"originator_id" text NOT NULL,
	"account_version_id" text NOT NULL,
	"direction" text NOT NULL,
	"status" text NOT NULL,
	"entry_id" text,
	"live_from" date,
	"return_code" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "prenotes_entryId_unique" UNIQUE("entry_id"),
	CONSTRAINT "prenotes_status" CHECK ("prenotes"."status" in ('queued', 'filed', 'returned')),
	CONSTRAINT "prenotes_filed_has_entry" CHECK (("prenotes"."status" = 'queued') = ("prenotes"."entry_id" is null)),
	CONSTRAINT "prenotes_live_once_filed" CHECK ("prenotes"."live_from" is null or "prenotes"."status" = 'filed')
);
--> statement-breakpoint
CREATE TABLE "allocations" (
	"receipt_id" text NOT NULL,
	"position" integer NOT NULL,
	"invoice_id" text,
	"amount_cents" bigint NOT NULL,
	CONSTRAINT "allocations_once" UNIQUE NULLS NOT DISTINCT("receipt_id","position","invoice_id")
);
--> statement-breakpoint
CREATE TABLE "deductions" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"buyer_id" text NOT NULL,
	"receipt_id" text NOT NULL,
	"position" integer NOT NULL,
	"invoice_id" text,
	"kind" text NOT NULL,
	"reason" text,
	"memo" text,
	"amount_cents" bigint NOT NULL,
	"repaid_cents" bigint DEFAULT 0 NOT NULL,
	"status" text NOT NULL,
	"status_before_void" text,
	"dispute_note" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"decided_at" timestamp (3) with time zone,
	CONSTRAINT "deductions_status" CHECK ("deductions"."status" in ('open', 'accepted', 'disputed', 'repaid', 'void')),
	CONSTRAINT "deductions_repaid" CHECK ("deductions"."repaid_cents" between 0 and "deductions"."amount_cents"),
	CONSTRAINT "deductions_positive" CHECK ("deductions"."amount_cents" > 0)
);
--> statement-breakpoint
CREATE TABLE "postings" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"receipt_id" text NOT NULL,
	"position" integer NOT NULL,
	"invoice_id" text,
	"kind" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"reverses_id" text,
	"deduction_id" text,
	"is_automatic" boolean NOT NULL,
	"posted_on" date NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "postings_kind" CHECK ("postings"."kind" in ('cash', 'discount', 'write_off'))
);
--> statement-breakpoint
CREATE TABLE "receipt_lines" (
	"receipt_id" text NOT NULL,
	"position" integer NOT NULL,
	"seller_id" text NOT NULL,
	"kind" text NOT NULL,
	"qualifier" text NOT NULL,
	"invoice" text NOT NULL,
	"purchase_order" text,
	"invoice_date" date,
	"paid_cents" bigint NOT NULL,
	"gross_cents" bigint,
	"discount_cents" bigint,
	"adjustments" jsonb,
	"state" text NOT NULL,
	"invoice_id" text,
	"basis" text,
	"suggestion" jsonb,
	"is_posted" boolean DEFAULT false NOT NULL,
	"needs_person" boolean DEFAULT false NOT NULL,
	CONSTRAINT "receipt_lines_receipt_id_position_pk" PRIMARY KEY("receipt_id","position"),
	CONSTRAINT "receipt_lines_state" CHECK ("receipt_lines"."state" in ('matched', 'resolved', 'suggested', 'unmatched'))
);
--> statement-breakpoint
CREATE TABLE "receipts" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"buyer_id" text,
	"source" text NOT NULL,
	"payment_id" text,
	"payer_name" text NOT NULL,
	"reference" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"date" date NOT NULL,
	"status" text NOT NULL,
	"is_overstated" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "receipts_paymentId_unique" UNIQUE("payment_id"),
	CONSTRAINT "receipts_status" CHECK ("receipts"."status" in ('expected', 'received', 'void'))
);
--> statement-breakpoint
CREATE TABLE "followed_customers" (
	"seller_id" text NOT NULL,
	"user_id" text NOT NULL,
	"buyer_id" text NOT NULL,
	CONSTRAINT "followed_customers_seller_id_user_id_buyer_id_pk" PRIMARY KEY("seller_id","user_id","buyer_id")
);
--> statement-breakpoint
CREATE TABLE "posting_files" (
	"seller_id" text NOT NULL,
	"date" date NOT NULL,
	"item_id" text NOT NULL,
	"posting_count" integer NOT NULL,
	CONSTRAINT "posting_files_seller_id_date_pk" PRIMARY KEY("seller_id","date")
);
--> statement-breakpoint
CREATE TABLE "returns" (
	"id" text PRIMARY KEY NOT NULL,
	"bank_id" text NOT NULL,
	"kind" text NOT NULL,
	"code" text NOT NULL,
	"original_trace_number" text NOT NULL,
	"identification" text NOT NULL,
	"direction" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"receiver_name" text NOT NULL,
	"last_four" text NOT NULL,
	"ciphertext" text NOT NULL,
	"fingerprint" text,
	"upload_id" text,
	"status" text NOT NULL,
	"entry_id" text,
	"queue_reason" text,
	"note" text,
	"received_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "returns_status" CHECK ("returns"."status" in ('queued', 'applied', 'dismissed')),
	CONSTRAINT "returns_applied_has_entry" CHECK ("returns"."status" <> 'applied' or "returns"."entry_id" is not null)
);
--> statement-breakpoint
CREATE TABLE "reversals" (
	"id" text PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"original_entry_id" text NOT NULL,
	"ground" text NOT NULL,
	"status" text NOT NULL,
	"last_date" date NOT NULL,
	"entry_id" text,
	"return_code" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "reversals_entryId_unique" UNIQUE("entry_id"),
	CONSTRAINT "reversals_status" CHECK ("reversals"."status" in ('requested', 'filed', 'returned', 'withdrawn', 'dropped')),
	CONSTRAINT "reversals_filed_has_entry" CHECK (("reversals"."status" in ('filed', 'returned')) = ("reversals"."entry_id" is not null))
);
--> statement-breakpoint
CREATE TABLE "blob_chunks" (
	"blob_id" text NOT NULL,
	"position" integer NOT NULL,
	"ciphertext" "bytea" NOT NULL,
	CONSTRAINT "blob_chunks_blob_id_position_pk" PRIMARY KEY("blob_id","position")
);
--> statement-breakpoint
CREATE TABLE "blobs" (
	"id" text PRIMARY KEY NOT NULL,
	"size" bigint NOT NULL,
	"sha256" text NOT NULL,
	"chunk_count" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_account_version_id_account_versions_id_fk" FOREIGN KEY ("account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_receipt_id_receipts_id_fk" FOREIGN KEY ("receipt_id") REFERENCES "public"."receipts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_receipts" ADD CONSTRAINT "bank_receipts_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lockboxes" ADD CONSTRAINT "lockboxes_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lockboxes" ADD CONSTRAINT "lockboxes_customer_id_organizations_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "banks" ADD CONSTRAINT "banks_id_organizations_id_fk" FOREIGN KEY ("id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "originators" ADD CONSTRAINT "originators_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "originators" ADD CONSTRAINT "originators_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "column_mappings" ADD CONSTRAINT "column_mappings_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cutoff_failures" ADD CONSTRAINT "cutoff_failures_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_list_lines" ADD CONSTRAINT "debit_list_lines_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_list_lines" ADD CONSTRAINT "debit_list_lines_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_list_lines" ADD CONSTRAINT "debit_list_lines_account_version_id_account_versions_id_fk" FOREIGN KEY ("account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_item_payments" ADD CONSTRAINT "mailbox_item_payments_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_item_payments" ADD CONSTRAINT "mailbox_item_payments_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_item_id_forwarded_interchanges_item_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."forwarded_interchanges"("item_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_sender_id_organizations_id_fk" FOREIGN KEY ("sender_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_receiver_id_organizations_id_fk" FOREIGN KEY ("receiver_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_answer_item_id_mailbox_items_id_fk" FOREIGN KEY ("answer_item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "forwarded_interchanges" ADD CONSTRAINT "forwarded_interchanges_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "forwarded_interchanges" ADD CONSTRAINT "forwarded_interchanges_sender_id_organizations_id_fk" FOREIGN KEY ("sender_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "forwarded_interchanges" ADD CONSTRAINT "forwarded_interchanges_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_batch_id_event_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."event_batches"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_created_by_users_id_fk" FOREIGN KEY ("created_by") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "one_time_links" ADD CONSTRAINT "one_time_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sign_ins" ADD CONSTRAINT "sign_ins_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sign_ins" ADD CONSTRAINT "sign_ins_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "dropped_files" ADD CONSTRAINT "dropped_files_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "dropped_files" ADD CONSTRAINT "dropped_files_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "file_checks" ADD CONSTRAINT "file_checks_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "idempotency_keys" ADD CONSTRAINT "idempotency_keys_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seen_interchanges" ADD CONSTRAINT "seen_interchanges_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "upload_progress" ADD CONSTRAINT "upload_progress_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "upload_results" ADD CONSTRAINT "upload_results_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_inviter_organization_id_organizations_id_fk" FOREIGN KEY ("inviter_organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoice_results" ADD CONSTRAINT "invoice_results_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_item_invoices" ADD CONSTRAINT "mailbox_item_invoices_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_item_invoices" ADD CONSTRAINT "mailbox_item_invoices_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_items" ADD CONSTRAINT "mailbox_items_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_items" ADD CONSTRAINT "mailbox_items_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailbox_items" ADD CONSTRAINT "mailbox_items_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "organizations" ADD CONSTRAINT "organizations_id_parties_id_fk" FOREIGN KEY ("id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_files" ADD CONSTRAINT "bank_files_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_files" ADD CONSTRAINT "bank_files_mailbox_item_id_mailbox_items_id_fk" FOREIGN KEY ("mailbox_item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_settlement_id_settlements_id_fk" FOREIGN KEY ("settlement_id") REFERENCES "public"."settlements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_bank_file_id_bank_files_id_fk" FOREIGN KEY ("bank_file_id") REFERENCES "public"."bank_files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_originator_id_originators_id_fk" FOREIGN KEY ("originator_id") REFERENCES "public"."originators"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_receiver_account_version_id_account_versions_id_fk" FOREIGN KEY ("receiver_account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "settlements" ADD CONSTRAINT "settlements_agreement_id_agreements_id_fk" FOREIGN KEY ("agreement_id") REFERENCES "public"."agreements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "partner_invitations" ADD CONSTRAINT "partner_invitations_inviter_id_organizations_id_fk" FOREIGN KEY ("inviter_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "partner_invitations" ADD CONSTRAINT "partner_invitations_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "partner_invitations" ADD CONSTRAINT "partner_invitations_agreement_id_agreements_id_fk" FOREIGN KEY ("agreement_id") REFERENCES "public"."agreements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "partner_invitations" ADD CONSTRAINT "partner_invitations_joined_id_organizations_id_fk" FOREIGN KEY ("joined_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "account_versions" ADD CONSTRAINT "account_versions_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_party_id_parties_id_fk" FOREIGN KEY ("party_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreement_versions" ADD CONSTRAINT "agreement_versions_agreement_id_agreements_id_fk" FOREIGN KEY ("agreement_id") REFERENCES "public"."agreements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreement_versions" ADD CONSTRAINT "agreement_versions_proposed_by_parties_id_fk" FOREIGN KEY ("proposed_by") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreement_versions" ADD CONSTRAINT "agreement_versions_buyer_account_id_accounts_id_fk" FOREIGN KEY ("buyer_account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreement_versions" ADD CONSTRAINT "agreement_versions_seller_account_id_accounts_id_fk" FOREIGN KEY ("seller_account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreements" ADD CONSTRAINT "agreements_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreements" ADD CONSTRAINT "agreements_seller_id_parties_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreements" ADD CONSTRAINT "agreements_current_version_id_agreement_versions_id_fk" FOREIGN KEY ("current_version_id") REFERENCES "public"."agreement_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreements" ADD CONSTRAINT "agreements_suspended_by_parties_id_fk" FOREIGN KEY ("suspended_by") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_owner_id_organizations_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payment_lines" ADD CONSTRAINT "payment_lines_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_seller_id_parties_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_agreement_id_agreements_id_fk" FOREIGN KEY ("agreement_id") REFERENCES "public"."agreements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_agreement_version_id_agreement_versions_id_fk" FOREIGN KEY ("agreement_version_id") REFERENCES "public"."agreement_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_originator_id_originators_id_fk" FOREIGN KEY ("originator_id") REFERENCES "public"."originators"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_buyer_account_version_id_account_versions_id_fk" FOREIGN KEY ("buyer_account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_seller_account_version_id_account_versions_id_fk" FOREIGN KEY ("seller_account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_settlement_id_settlements_id_fk" FOREIGN KEY ("settlement_id") REFERENCES "public"."settlements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_replaces_id_payments_id_fk" FOREIGN KEY ("replaces_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "prenotes" ADD CONSTRAINT "prenotes_agreement_id_agreements_id_fk" FOREIGN KEY ("agreement_id") REFERENCES "public"."agreements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "prenotes" ADD CONSTRAINT "prenotes_originator_id_originators_id_fk" FOREIGN KEY ("originator_id") REFERENCES "public"."originators"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "prenotes" ADD CONSTRAINT "prenotes_account_version_id_account_versions_id_fk" FOREIGN KEY ("account_version_id") REFERENCES "public"."account_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "prenotes" ADD CONSTRAINT "prenotes_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "allocations" ADD CONSTRAINT "allocations_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "allocations" ADD CONSTRAINT "allocations_line" FOREIGN KEY ("receipt_id","position") REFERENCES "public"."receipt_lines"("receipt_id","position") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deductions" ADD CONSTRAINT "deductions_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deductions" ADD CONSTRAINT "deductions_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deductions" ADD CONSTRAINT "deductions_receipt_id_receipts_id_fk" FOREIGN KEY ("receipt_id") REFERENCES "public"."receipts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deductions" ADD CONSTRAINT "deductions_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_reverses_id_postings_id_fk" FOREIGN KEY ("reverses_id") REFERENCES "public"."postings"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_deduction_id_deductions_id_fk" FOREIGN KEY ("deduction_id") REFERENCES "public"."deductions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_line" FOREIGN KEY ("receipt_id","position") REFERENCES "public"."receipt_lines"("receipt_id","position") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipt_lines" ADD CONSTRAINT "receipt_lines_receipt_id_receipts_id_fk" FOREIGN KEY ("receipt_id") REFERENCES "public"."receipts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipt_lines" ADD CONSTRAINT "receipt_lines_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "followed_customers" ADD CONSTRAINT "followed_customers_buyer_id_parties_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."parties"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "followed_customers" ADD CONSTRAINT "followed_customers_member" FOREIGN KEY ("seller_id","user_id") REFERENCES "public"."memberships"("organization_id","user_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "posting_files" ADD CONSTRAINT "posting_files_seller_id_organizations_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."organizations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "posting_files" ADD CONSTRAINT "posting_files_item_id_mailbox_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."mailbox_items"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "returns" ADD CONSTRAINT "returns_bank_id_banks_id_fk" FOREIGN KEY ("bank_id") REFERENCES "public"."banks"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "returns" ADD CONSTRAINT "returns_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "returns" ADD CONSTRAINT "returns_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reversals" ADD CONSTRAINT "reversals_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reversals" ADD CONSTRAINT "reversals_original_entry_id_entries_id_fk" FOREIGN KEY ("original_entry_id") REFERENCES "public"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reversals" ADD CONSTRAINT "reversals_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "bank_receipts_amount" ON "bank_receipts" USING btree ("seller_id","amount_cents");--> statement-breakpoint
CREATE INDEX "bank_receipts_day" ON "bank_receipts" USING btree ("seller_id","date","id");--> statement-breakpoint
CREATE INDEX "bank_receipts_item" ON "bank_receipts" USING btree ("item_id","id");--> statement-breakpoint
CREATE INDEX "bank_receipts_payment" ON "bank_receipts" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "originators_bank" ON "originators" USING btree ("bank_id");--> statement-breakpoint
CREATE UNIQUE INDEX "debit_list_lines_open" ON "debit_list_lines" USING btree ("payment_id") WHERE "debit_list_lines"."is_open";--> statement-breakpoint
CREATE INDEX "mailbox_item_payments_payment" ON "mailbox_item_payments" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "documents_sender" ON "documents" USING btree ("sender_id","id");--> statement-breakpoint
CREATE INDEX "documents_receiver" ON "documents" USING btree ("receiver_id","id");--> statement-breakpoint
CREATE INDEX "documents_troubled" ON "documents" USING btree ("sender_id","created_at") WHERE "documents"."status" <> 'accepted';--> statement-breakpoint
CREATE UNIQUE INDEX "forwarded_interchanges_once" ON "forwarded_interchanges" USING btree ("sender_id","fingerprint");--> statement-breakpoint
CREATE INDEX "event_batches_unplaced" ON "event_batches" USING btree ("id") WHERE "event_batches"."position" is null;--> statement-breakpoint
CREATE INDEX "events_subject" ON "events" USING btree ("subject_id","id");--> statement-breakpoint
CREATE INDEX "events_batch" ON "events" USING btree ("batch_id","id");--> statement-breakpoint
CREATE INDEX "api_keys_organization" ON "api_keys" USING btree ("organization_id");--> statement-breakpoint
CREATE INDEX "memberships_user" ON "memberships" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "one_time_links_user" ON "one_time_links" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sign_ins_user" ON "sign_ins" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "file_checks_created" ON "file_checks" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "uploads_organization" ON "uploads" USING btree ("organization_id","id");--> statement-breakpoint
CREATE INDEX "uploads_waiting" ON "uploads" USING btree ("id") WHERE "uploads"."status" in ('checking', 'processing');--> statement-breakpoint
CREATE INDEX "invitations_organization" ON "invitations" USING btree ("organization_id");--> statement-breakpoint
CREATE UNIQUE INDEX "invitations_pending" ON "invitations" USING btree ("organization_id","email") WHERE "invitations"."closed_at" is null;--> statement-breakpoint
CREATE UNIQUE INDEX "invoices_number" ON "invoices" USING btree ("number","seller_id","buyer_id");--> statement-breakpoint
CREATE INDEX "invoices_number_key" ON "invoices" USING btree ("number_key","seller_id","buyer_id");--> statement-breakpoint
CREATE INDEX "invoices_purchase_order" ON "invoices" USING btree ("purchase_order","seller_id") WHERE "invoices"."purchase_order" is not null;--> statement-breakpoint
CREATE INDEX "invoices_open_amount" ON "invoices" USING btree ("open_cents","seller_id","buyer_id") WHERE "invoices"."open_cents" <> 0 and "invoices"."cancelled_at" is null;--> statement-breakpoint
CREATE INDEX "invoices_pair" ON "invoices" USING btree (("seller_id" || "buyer_id"));--> statement-breakpoint
CREATE INDEX "invoices_seller" ON "invoices" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "invoices_buyer" ON "invoices" USING btree ("buyer_id","id");--> statement-breakpoint
CREATE INDEX "invoices_open" ON "invoices" USING btree ("seller_id","buyer_id","due_date") WHERE "invoices"."open_cents" <> 0 and "invoices"."cancelled_at" is null;--> statement-breakpoint
CREATE INDEX "mailbox_items_owner" ON "mailbox_items" USING btree ("organization_id","id");--> statement-breakpoint
CREATE INDEX "mailbox_items_waiting" ON "mailbox_items" USING btree ("organization_id","kind") WHERE "mailbox_items"."status" in ('new', 'downloaded');--> statement-breakpoint
CREATE INDEX "mailbox_items_upload" ON "mailbox_items" USING btree ("upload_id") WHERE "mailbox_items"."upload_id" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "organizations_edi_id" ON "organizations" USING btree (upper("edi_id"));--> statement-breakpoint
CREATE INDEX "bank_files_bank" ON "bank_files" USING btree ("bank_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "entries_one_live_per_settlement" ON "entries" USING btree ("settlement_id") WHERE "entries"."status" in ('filed', 'sent') and "entries"."kind" <> 'reversal';--> statement-breakpoint
CREATE INDEX "entries_settlement" ON "entries" USING btree ("settlement_id");--> statement-breakpoint
CREATE UNIQUE INDEX "entries_trace" ON "entries" USING btree ("trace_number","bank_file_id");--> statement-breakpoint
CREATE INDEX "entries_file" ON "entries" USING btree ("bank_file_id","trace_number");--> statement-breakpoint
CREATE INDEX "partner_invitations_inviter" ON "partner_invitations" USING btree ("inviter_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "account_versions_current" ON "account_versions" USING btree ("account_id") WHERE "account_versions"."superseded_at" is null;--> statement-breakpoint
CREATE INDEX "account_versions_account" ON "account_versions" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "account_versions_number" ON "account_versions" USING btree ("number_hash");--> statement-breakpoint
CREATE INDEX "accounts_party" ON "accounts" USING btree ("party_id");--> statement-breakpoint
CREATE UNIQUE INDEX "agreement_versions_one_proposal" ON "agreement_versions" USING btree ("agreement_id") WHERE "agreement_versions"."status" = 'proposed';--> statement-breakpoint
CREATE UNIQUE INDEX "agreements_pair" ON "agreements" USING btree ("buyer_id","seller_id") WHERE "agreements"."status" <> 'ended';--> statement-breakpoint
CREATE INDEX "agreements_buyer" ON "agreements" USING btree ("buyer_id");--> statement-breakpoint
CREATE INDEX "agreements_seller" ON "agreements" USING btree ("seller_id");--> statement-breakpoint
CREATE INDEX "holds_payment" ON "holds" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "holds_open" ON "holds" USING btree ("owner_id","payment_id") WHERE "holds"."cleared_at" is null;--> statement-breakpoint
CREATE INDEX "payment_lines_invoice" ON "payment_lines" USING btree ("invoice","paid_cents");--> statement-breakpoint
CREATE UNIQUE INDEX "payments_reference" ON "payments" USING btree ("reference","buyer_id","seller_id","started_by");--> statement-breakpoint
CREATE UNIQUE INDEX "payments_replaces" ON "payments" USING btree ("replaces_id") WHERE "payments"."replaces_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_fingerprint" ON "payments" USING btree ("fingerprint");--> statement-breakpoint
CREATE INDEX "payments_buyer" ON "payments" USING btree ("buyer_id","id");--> statement-breakpoint
CREATE INDEX "payments_seller" ON "payments" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "payments_bank" ON "payments" USING btree ("bank_id","id");--> statement-breakpoint
CREATE INDEX "payments_upload" ON "payments" USING btree ("upload_id","id") WHERE "payments"."upload_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_settlement" ON "payments" USING btree ("settlement_id") WHERE "payments"."settlement_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_open" ON "payments" USING btree ("status","bank_id","effective_date") WHERE "payments"."status" in ('pending', 'scheduled', 'filed', 'sent');--> statement-breakpoint
CREATE INDEX "payments_received" ON "payments" USING btree ("seller_id","effective_date","id") WHERE "payments"."status" in ('sent', 'settled', 'returned', 'reversed');--> statement-breakpoint
CREATE UNIQUE INDEX "prenotes_one_standing" ON "prenotes" USING btree ("agreement_id","account_version_id") WHERE "prenotes"."status" <> 'returned';--> statement-breakpoint
CREATE INDEX "prenotes_agreement" ON "prenotes" USING btree ("agreement_id");--> statement-breakpoint
CREATE INDEX "prenotes_queued" ON "prenotes" USING btree ("originator_id") WHERE "prenotes"."status" = 'queued';--> statement-breakpoint
CREATE INDEX "allocations_invoice" ON "allocations" USING btree ("invoice_id");--> statement-breakpoint
CREATE INDEX "deductions_seller" ON "deductions" USING btree ("seller_id","status","id");--> statement-breakpoint
CREATE INDEX "deductions_disputed" ON "deductions" USING btree ("buyer_id","id") WHERE "deductions"."status" = 'disputed';--> statement-breakpoint
CREATE INDEX "deductions_receipt" ON "deductions" USING btree ("receipt_id","position");--> statement-breakpoint
CREATE INDEX "deductions_invoice" ON "deductions" USING btree ("invoice_id");--> statement-breakpoint
CREATE UNIQUE INDEX "postings_reversed_once" ON "postings" USING btree ("reverses_id") WHERE "postings"."reverses_id" is not null;--> statement-breakpoint
CREATE INDEX "postings_receipt" ON "postings" USING btree ("receipt_id","position");--> statement-breakpoint
CREATE INDEX "postings_invoice" ON "postings" USING btree ("invoice_id");--> statement-breakpoint
CREATE INDEX "postings_day" ON "postings" USING btree ("seller_id","posted_on","id");--> statement-breakpoint
CREATE INDEX "receipt_lines_invoice" ON "receipt_lines" USING btree ("invoice_id") WHERE "receipt_lines"."invoice_id" is not null;--> statement-breakpoint
CREATE INDEX "receipt_lines_exceptions" ON "receipt_lines" USING btree ("seller_id","receipt_id","position") WHERE "receipt_lines"."state" in ('suggested', 'unmatched');--> statement-breakpoint
CREATE INDEX "receipts_seller" ON "receipts" USING btree ("seller_id","date","id");--> statement-breakpoint
CREATE INDEX "receipts_customer" ON "receipts" USING btree ("seller_id","buyer_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "returns_fingerprint" ON "returns" USING btree ("bank_id","fingerprint");--> statement-breakpoint
CREATE UNIQUE INDEX "returns_one_per_entry" ON "returns" USING btree ("entry_id") WHERE "returns"."kind" = 'return' and "returns"."status" = 'applied';--> statement-breakpoint
CREATE INDEX "returns_bank" ON "returns" USING btree ("bank_id","status","id");--> statement-breakpoint
CREATE UNIQUE INDEX "reversals_once" ON "reversals" USING btree ("payment_id") WHERE "reversals"."status" in ('requested', 'filed', 'returned');--> statement-breakpoint
CREATE INDEX "reversals_payment" ON "reversals" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "reversals_original" ON "reversals" USING btree ("original_entry_id");--> statement-breakpoint
CREATE INDEX "reversals_requested" ON "reversals" USING btree ("last_date") WHERE "reversals"."status" = 'requested';