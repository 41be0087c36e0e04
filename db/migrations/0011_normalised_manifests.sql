ALTER TABLE "manifest_revisions" ADD COLUMN "declared" text;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "declared" text;