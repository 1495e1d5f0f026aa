import * as v from 'valibot';
import { SEVERITIES } from '../../core/notice';

export const noticeSchema = v.object({
  code: v.string(),
  severity: v.picklist(SEVERITIES),
  text: v.string(),
});
