import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mutatedText } from '../../../tests/support/mutate.js'
import { parseLocation } from './location.js'

describe('parseLocation', () => {
  it.each([
    ['s3://files', {}, { baseUrl: 'https://files.s3.us-east-1.amazonaws.com', prefix: '' }],
    ['s3://files/a/b/', { AWS_DEFAULT_REGION: 'eu-west-1' }, { region: 'eu-west-1', prefix: 'a/b/' }],
    [
      's3://my.files',
      { AWS_REGION: 'eu-west-1' },
      { baseUrl: 'https://s3.eu-west-1.amazonaws.com/my.files' },
    ],
    ['s3://files', { AWS_ENDPOINT_URL: 'http://s3.test:9000/' }, { baseUrl: 'http://s3.test:9000/files' }],
    [
      's3://files?endpoint=https://near.test&region=auto',
      { AWS_ENDPOINT_URL_S3: 'https://far.test', AWS_REGION: 'eu-west-1' },
      { baseUrl: 'https://near.test/files', region: 'auto' },
    ],
    [
      's3://files?endpoint=https://s3.test:9000&addressing=host',
      {},
      { baseUrl: 'https://files.s3.test:9000' },
    ],
    [
      's3://files?addressing=path&region=cn-north-1',
      {},
      { baseUrl: 'https://s3.cn-north-1.amazonaws.com.cn/files' },
    ],
  ])('reads %s with %o', (url, env, expected) => {
    expect(parseLocation(url, env)).toMatchObject(expected)
  })

  it.each([
    ['s3://key:s3cret@files', 'must not hold credentials'],
    ['s3://key:a/s3cret@files', 'must not hold credentials'],
    ['s3://files?endpoint=https://key:s3cret@s3.test', 'must not hold credentials'],
    ['s3://files?endpoint=https://key:s3cret%40s3.test', 'with no credentials'],
    ['s3://files?secretAccessKey=s3cret', 'only the parameters endpoint, region,'],
    ['s3://files?credentials=s3cret', 'credentials must be env or aws'],
    ['s3://files?downloads=s3cret', 'downloads must be proxy or redirect'],
    ['s3://files?endpoint=http://127.0.0.1:9000&addressing=host', 'no IP address'],
    ['s3://files?endpoint=s3.test', 'endpoint has the form'],
    ['s3://files?region=s3cret.test/', 'region'],
    ['s3://files/../s3cret', 'has the form'],
    ['https://s3.test/s3cret', 'has the form'],
    ['', 'has the form'],
  ])('refuses "%s" without repeating it', (url, message) => {
    expect(() => parseLocation(url, {})).toThrow(message)
    expect(() => parseLocation(url, {})).not.toThrow('s3cret')
  })

  it('gives a prefix that needs no escaping or its own message, whatever is done to a URL', () => {
    fc.assert(
      fc.property(mutatedText('s3://files/a/b?endpoint=https://s3.test&region=auto'), (url) => {
        try {
          const { baseUrl, prefix } = parseLocation(url, {})
          return new URL(`${baseUrl}/${prefix}`).pathname.endsWith(`/${prefix}`)
        } catch (error) {
          return /^(An|The) S3 /.test(error.message)
        }
      }),
    )
  })
})
