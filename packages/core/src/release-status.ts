/**
 * For protocols whose tools take nothing but an empty 200 for an upload: this header of the answer says `new`,
 * or the status of the release that was there already.
 */
export const RELEASE_STATUS_HEADER = 'X-Release-Status'
